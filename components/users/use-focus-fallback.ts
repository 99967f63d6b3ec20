import { useEffect, useRef, type RefObject } from "react";

/**
 * A save can move its row off the page, and the focused button with it, some time after the panel
 * has closed. Call the returned function after a save, and `fallbackRef` gets focus if that happens.
 */
export function useFocusFallback(
  fallbackRef: RefObject<HTMLElement | null>,
  isPanelOpen: boolean,
): (hasSaved: boolean) => void {
  const isWatching = useRef(false);

  useEffect(() => {
    const isFocusLost = document.activeElement === document.body;
    if (!isWatching.current || isPanelOpen || !isFocusLost) return;
    isWatching.current = false;
    fallbackRef.current?.focus({ preventScroll: true });
  });

  return (hasSaved) => {
    isWatching.current = hasSaved;
  };
}
