import { useEffect, useRef, type RefObject } from "react";

/** Scrolls its element into view for each new outcome. On a phone, that can be under the screen's edge. */
export function useReveal<Target extends HTMLElement>(outcome: unknown): RefObject<Target | null> {
  const ref = useRef<Target>(null);
  useEffect(() => {
    // jsdom does not have the method.
    if (outcome) ref.current?.scrollIntoView?.({ block: "nearest" });
  }, [outcome]);
  return ref;
}
