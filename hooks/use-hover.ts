import { useEffect, useState } from "react";

/** A callback ref that fits any element. */
export type HoverRef = (element: Element | null) => void;

/**
 * Tells whether a mouse or pen is over whichever element holds the ref now. A touch is not a hover.
 *
 * @example
 * const [hoverRef, isHovered] = useHover();
 * return <span ref={hoverRef}>{isHovered ? "Hello" : "Hover me"}</span>;
 */
export function useHover(): [hoverRef: HoverRef, isHovered: boolean] {
  // The element is state, not an object ref, so the effect runs when it mounts late or is swapped.
  const [element, hoverRef] = useState<Element | null>(null);
  const [isHovered, setIsHovered] = useState(false);

  useEffect(() => {
    if (!element) return;
    const track = (event: Event): void => {
      if ((event as PointerEvent).pointerType === "touch") return;
      setIsHovered(event.type !== "pointerleave");
    };
    // `pointermove` catches a pointer that was already inside before we listened.
    const types = ["pointerenter", "pointermove", "pointerleave"];
    for (const type of types) element.addEventListener(type, track);
    return () => {
      for (const type of types) element.removeEventListener(type, track);
      setIsHovered(false);
    };
  }, [element]);

  return [hoverRef, isHovered];
}
