import { useCallback, useEffect, useState } from "react";
import { useIsTabHidden, usePrefersReducedMotion } from "../lib/hookboard/browser-state";
import { onKeyboardFocus } from "../lib/hookboard/keyboard-focus";
import { useHover, type HoverRef } from "./use-hover";
import { useInterval } from "./use-interval";
import { usePaging, type Paging } from "./use-paging";

export interface AutoPagingOptions {
  /** Milliseconds on each page; 0 or null turns the timer off. Default 5000. */
  delay?: number | null;
}

export interface AutoPaging extends Paging {
  /** Goes on the carousel: hovering it suspends rotation, and keyboard focus in it stops it. */
  pauseRef: HoverRef;
  /** What the Pause/Play button shows. Hover and a hidden tab do not change it. */
  isPlaying: boolean;
  /** For the Pause/Play button. */
  togglePlaying: () => void;
  /** For `aria-live` on the slides: "off" while the timer turns them, else "polite". */
  politeness: "off" | "polite";
}

/**
 * Paging that turns by itself and wraps, as the WAI-ARIA carousel pattern asks: `usePaging`,
 * `useInterval` and `useHover` put together.
 *
 * @param totalPages How many pages there are.
 * @example
 * const { currentPage, pauseRef, isPlaying, togglePlaying } = useAutoPaging(slides.length);
 * return <section ref={pauseRef}>{slides[currentPage - 1]}</section>;
 */
export function useAutoPaging(
  totalPages: number,
  { delay = 5000 }: AutoPagingOptions = {},
): AutoPaging {
  const paging = usePaging(totalPages, { wrap: true });
  const [hoverRef, isHovered] = useHover();
  const isTabHidden = useIsTabHidden();
  const prefersReducedMotion = usePrefersReducedMotion();

  const [choice, setChoice] = useState<boolean | null>(null);
  const isPlaying = choice ?? !prefersReducedMotion;
  const isRotating = isPlaying && !isHovered && !isTabHidden && paging.totalPages > 1;

  // Each move by the reader restarts the wait, so the page they asked for gets its full time.
  const [moves, setMoves] = useState({ count: 0, isLatest: false });
  const byReader =
    <Args extends unknown[]>(move: (...args: Args) => void) =>
    (...args: Args): void => {
      move(...args);
      setMoves(({ count }) => ({ count: count + 1, isLatest: true }));
    };
  const step = (): void => {
    paging.goForward();
    setMoves(({ count }) => ({ count, isLatest: false }));
  };
  useInterval(step, isRotating ? delay : null, moves.count);

  const [element, setElement] = useState<Element | null>(null);
  useEffect(() => {
    // Not any focus: a click on Pause would stop it first, and then toggle it back to playing.
    if (element) return onKeyboardFocus(element, () => setChoice(false));
  }, [element]);

  const pauseRef = useCallback<HoverRef>(
    (node) => {
      hoverRef(node);
      setElement(node);
    },
    [hoverRef],
  );

  return {
    ...paging,
    goTo: byReader(paging.goTo),
    goBack: byReader(paging.goBack),
    goForward: byReader(paging.goForward),
    pauseRef,
    isPlaying,
    togglePlaying: () => setChoice((previous) => !(previous ?? !prefersReducedMotion)),
    politeness: isRotating && !moves.isLatest ? "off" : "polite",
  };
}
