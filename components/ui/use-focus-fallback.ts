import { useEffect, useReducer, useRef } from "react";
import { focusRegion } from "./focus-region";

/**
 * A save can remove the focused button, at once or when a slow answer comes. After you call the
 * returned function, the next time that focus falls to the body, `getFallback()` gets it.
 */
export function useFocusFallback(getFallback: () => HTMLElement | null | undefined): () => void {
  const isWatching = useRef(false);
  const [, rerender] = useReducer((count: number) => count + 1, 0);

  useEffect(() => {
    if (!isWatching.current || document.activeElement !== document.body) return;
    isWatching.current = false;
    const fallback = getFallback();
    if (fallback) focusRegion(fallback);
  });

  return function watchFocus() {
    isWatching.current = true;
    // The button may be gone already, and the check above runs only after a render.
    rerender();
  };
}
