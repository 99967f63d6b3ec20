import { useCallback, useEffect, useMemo, useState } from "react";
import { useIsTabHidden, usePrefersReducedMotion } from "../lib/hookboard/browser-state";
import { onKeyboardFocus } from "../lib/hookboard/keyboard-focus";
import { useHover, type HoverRef } from "./use-hover";
import { useInterval } from "./use-interval";
import { usePaging, type Paging } from "./use-paging";
import { useStableCallback } from "./use-stable-callback";

export interface AutoPagingOptions {
  /** Milliseconds on each page. Pass 0 or null to turn the timer off. Default: 5000. */
  delay?: number | null;
}

export interface AutoPaging extends Paging {
  /** Put this ref on the carousel. Hover suspends the rotation, and keyboard focus stops it. */
  pauseRef: HoverRef;
  /** Whether it is playing, for the Pause/Play button. Hover and a hidden tab do not change it. */
  isPlaying: boolean;
  /** Plays or pauses it. */
  togglePlaying: () => void;
  /** The `aria-live` value for the slides: "off" while the timer moves them, otherwise "polite". */
  politeness: "off" | "polite";
}

/**
 * A carousel that advances by itself and follows the WAI-ARIA carousel pattern. It combines
 * `usePaging`, `useInterval` and `useHover`.
 *
 * @param totalPages The number of pages.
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

  // Null until the user plays or pauses it. Until then, their motion preference decides.
  const [wantsToPlay, setWantsToPlay] = useState<boolean | null>(null);
  const isPlaying = wantsToPlay ?? !prefersReducedMotion;
  const togglePlaying = useStableCallback((): void => {
    setWantsToPlay((previous) => !(previous ?? !prefersReducedMotion));
  });
  const isRotating = isPlaying && !isHovered && !isTabHidden && paging.totalPages > 1;

  // Each move by the user restarts the interval, so the page they asked for gets its full time.
  const [userMoves, setUserMoves] = useState(0);
  const [wasMovedByUser, setWasMovedByUser] = useState(false);
  const { goTo, goBack, goForward } = paging;
  const moves = useMemo(() => {
    function moveByUser(move: () => void): void {
      move();
      setUserMoves((count) => count + 1);
      setWasMovedByUser(true);
    }
    return {
      goTo: (page: number) => moveByUser(() => goTo(page)),
      goBack: () => moveByUser(goBack),
      goForward: () => moveByUser(goForward),
    };
  }, [goTo, goBack, goForward]);
  function moveByTimer(): void {
    goForward();
    setWasMovedByUser(false);
  }
  useInterval(moveByTimer, isRotating ? delay : null, userMoves);

  const [element, setElement] = useState<Element | null>(null);
  useEffect(() => {
    // Keyboard focus only. Otherwise a click on Pause would stop it, then toggle it back on.
    if (element) return onKeyboardFocus(element, () => setWantsToPlay(false));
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
    ...moves,
    pauseRef,
    isPlaying,
    togglePlaying,
    politeness: isRotating && !wasMovedByUser ? "off" : "polite",
  };
}
