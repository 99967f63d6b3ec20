"use client";

import { useOffline } from "next/offline";
import { useRef, type ReactNode } from "react";
import { useBottomBar } from "@/components/ui/use-bottom-bar";
import { useFocusFallback } from "@/components/ui/use-focus-fallback";
import { useInterval } from "@/hooks/use-interval";
import { useIsTabHidden } from "@/lib/hookboard/browser-state";
import { StatusLine } from "./status-line";
import { UnfinishedEntry } from "./unfinished-entry";
import { useStatus } from "./use-status";

const SUCCESS_MS = 8000;

/**
 * The one place that says how a save ended, lists the work that the user has left, and tells of an
 * outage. It is a bar that the page and the panels make room for, so it covers no control.
 */
export function StatusArea(): ReactNode {
  const { successes, unfinished, expire } = useStatus();
  const isOffline = useOffline();
  const barRef = useBottomBar("--status-height");

  // An entry goes when its draft does, and takes the focused button along.
  const listRef = useRef<HTMLElement>(null);
  const watchFocus = useFocusFallback(() => (unfinished.length > 0 ? listRef.current : findMain()));

  return (
    // Above the modal layer, which therefore leaves it live while a panel is open.
    <div
      ref={barRef}
      role="region"
      aria-label="Status"
      className="fixed inset-x-0 bottom-0 z-60 max-h-[40dvh] overflow-y-auto bg-background shadow-[0_-2px_8px_rgb(0_0_0/0.06)] has-[p]:border-t print:hidden"
    >
      <div role="status" aria-atomic={false}>
        {isOffline && (
          <StatusLine kind="offline">
            You are offline. Your unsaved work is kept, and pages load when the connection is back.
          </StatusLine>
        )}
        {successes.map((success) => (
          <Expiring key={success.key} onExpire={() => expire(success)}>
            <StatusLine kind={success.isPartial ? "unsaved" : "saved"}>{success.text}</StatusLine>
          </Expiring>
        ))}
      </div>
      {unfinished.length > 0 && (
        <section ref={listRef} aria-label="Unsaved changes" className="-outline-offset-2">
          {unfinished.map((entry) => (
            <UnfinishedEntry key={entry.key} entry={entry} onDone={watchFocus} />
          ))}
        </section>
      )}
    </div>
  );
}

/** Its time runs only while the user can see it. */
function Expiring({
  onExpire,
  children,
}: {
  onExpire: () => void;
  children: ReactNode;
}): ReactNode {
  useInterval(onExpire, useIsTabHidden() ? null : SUCCESS_MS);
  return children;
}

/** Pages that were visited earlier stay in the document, hidden, and may have a `main` too. */
function findMain(): HTMLElement | undefined {
  return [...document.querySelectorAll("main")].find((main) => main.offsetWidth > 0);
}
