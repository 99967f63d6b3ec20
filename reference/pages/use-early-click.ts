import { useEffect, useEffectEvent, useRef, type ComponentProps } from "react";
import type { EarlyButton } from "@/lib/early-clicks";

/** Props for a button that also acts on a click made before hydration, which React would lose. */
export function useEarlyClick(
  onClick: () => void,
): ComponentProps<"button"> & { "data-early-click": "" } {
  const ref = useRef<EarlyButton>(null);
  // React may replay a click that it interrupted to hydrate. Each click must count once.
  const handled = useRef<Event>(null);

  function handle(click: Event | undefined): void {
    if (!click || click === handled.current) return;
    handled.current = click;
    onClick();
  }

  const catchUp = useEffectEvent(() => handle(ref.current?.earlyClick));
  useEffect(() => catchUp(), []);

  return { ref, "data-early-click": "", onClick: ({ nativeEvent }) => handle(nativeEvent) };
}
