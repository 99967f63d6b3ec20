import type { KeyboardEvent } from "react";

const LINE_PIXELS = 40;

/**
 * Scrolls a modal's content for a key that was pressed outside it. Focus starts on a button that
 * stays in view, and from there the browser finds nothing to scroll.
 */
export function scrollByKey(event: KeyboardEvent, content: Element): void {
  const { clientHeight, scrollHeight } = content;
  const distances: Partial<Record<string, number>> = {
    ArrowDown: LINE_PIXELS,
    ArrowUp: -LINE_PIXELS,
    PageDown: clientHeight * 0.9,
    PageUp: -clientHeight * 0.9,
    End: scrollHeight,
    Home: -scrollHeight,
  };
  const distance = distances[event.key];
  const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
  if (!distance || isShortcut || event.defaultPrevented || scrollHeight <= clientHeight) return;
  event.preventDefault();
  content.scrollTop += distance;
}
