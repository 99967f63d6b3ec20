import { getTarget, isInert, withAncestors } from "../../lib/hookboard/elements";
import { listen } from "../../lib/hookboard/listen";
import { POPUP } from "../../lib/hookboard/openers";

/**
 * Calls back when an overlay takes over from `element`, and again when it is done. That is a modal
 * that makes it inert, or a popup that opens later, outside it, and that the user moves to.
 */
export function watchOverlays(
  element: Element,
  onChange: (isCovered: boolean) => void,
): () => void {
  const isVisible = (each: Element): boolean =>
    each.isConnected && each.checkVisibility?.() !== false;
  const earlierPopups = [...document.querySelectorAll(POPUP)].filter(isVisible);
  let overlay: Element | undefined;
  let wasCovered = false;

  function check(): void {
    const isCovered = isInert(element) || (overlay !== undefined && isVisible(overlay));
    if (isCovered !== wasCovered) onChange(isCovered);
    wasCovered = isCovered;
  }

  function follow(event: Event): void {
    const popup = getTarget(event)?.closest(POPUP);
    if (event.composedPath().includes(element)) overlay = undefined;
    else if (popup && !earlierPopups.includes(popup)) overlay = popup;
    check();
  }

  const observer = new MutationObserver(check);
  for (const each of withAncestors(element)) observer.observe(each, { attributeFilter: ["inert"] });
  // On the window, to run before `focus-trap`, which listens on the document.
  const listeners = { focusin: follow, pointerdown: follow, keydown: follow };
  const stopListening = listen(window, listeners, { capture: true });
  return () => {
    observer.disconnect();
    stopListening();
  };
}
