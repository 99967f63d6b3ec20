import type { KeyboardEvent } from "react";
import { listen } from "../../lib/hookboard/listen";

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
  unlessPrevented(event.nativeEvent, () => (content.scrollTop += distance));
}

/** Makes `action` the key's default action, so that a shortcut of the app's own comes first. */
function unlessPrevented(event: Event, action: () => void): void {
  function finish(): void {
    stopListening();
    clearTimeout(timer);
    if (event.defaultPrevented) return;
    event.preventDefault();
    action();
  }
  // This listener is the last to hear the key. The timer is for a key that is stopped on its way.
  const stopListening = listen(window, { keydown: finish });
  const timer = setTimeout(finish);
}
