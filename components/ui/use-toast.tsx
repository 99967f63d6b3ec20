import { useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { useInterval } from "@/hooks/use-interval";
import { useIsHydrated } from "@/lib/hookboard/browser-state";

const SHOWN_MS = 8000;

/** A short message at the foot of the window, seen and announced even over an open panel. */
export function useToast(): [toast: ReactNode, show: (text: string | null) => void] {
  const [{ text, count }, setMessage] = useState({ text: null as string | null, count: 0 });
  const show = (next: string | null): void =>
    setMessage((last) => ({ text: next, count: last.count + 1 }));
  useInterval(() => show(null), text ? SHOWN_MS : null, count);

  const region = (
    <div
      role="status"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-10 z-60 flex justify-center"
    >
      {text && (
        <p
          key={count}
          className="rounded-lg bg-foreground px-4 py-2.5 font-medium wrap-anywhere text-background shadow-lg motion-safe:transition-transform motion-safe:starting:translate-y-2"
        >
          {text}
        </p>
      )}
    </div>
  );
  return [useIsHydrated() && createPortal(region, document.body), show];
}
