import { useCallback, type RefCallback } from "react";

/**
 * Returns the ref for a bar that is fixed to the bottom of the window. It keeps the bar's height in
 * a CSS variable, with which globals.css makes room for it.
 */
export function useBottomBar(variable: string): RefCallback<HTMLElement> {
  return useCallback(
    (bar: HTMLElement) => {
      const { style } = document.documentElement;
      const observer = new ResizeObserver(() => {
        style.setProperty(variable, `${bar.offsetHeight}px`);
        revealFocused(bar);
      });
      observer.observe(bar);
      return () => {
        observer.disconnect();
        style.removeProperty(variable);
      };
    },
    [variable],
  );
}

/** The bar may have grown over the very button that the user has just pressed. */
function revealFocused(bar: HTMLElement): void {
  const focused = document.activeElement;
  if (!focused?.matches("a, button, input, select, textarea") || bar.contains(focused)) return;
  const { top, bottom } = focused.getBoundingClientRect();
  const isCovered = bottom > bar.getBoundingClientRect().top && top < innerHeight;
  if (isCovered) focused.scrollIntoView({ block: "nearest" });
}
