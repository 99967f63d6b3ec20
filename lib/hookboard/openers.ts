import { getFocused, getOrigin, isInert } from "./elements";
import { listen } from "./listen";

/** A control that the reader has used, and the dialog or menu that it stands in, if any. */
export interface Opener {
  control: HTMLElement | null;
  popup: Element | null;
}

export const POPUP = "dialog, [role=dialog], [role=alertdialog], [role=menu], [role=listbox]";
const CONTROL = "a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]";

// The way to where the reader is now, newest first: a menu's item, then that menu's button.
let trail: Opener[] = [];

function note(element: Element | null): void {
  if (!element || element.hasAttribute("data-modal-part")) return;
  const popup = element.closest(POPUP);
  const earlier = popup ? trail.slice(trail.findIndex((each) => each.popup === popup) + 1) : [];
  trail = [{ control: element.closest(CONTROL), popup }, ...earlier];
}

// `activeElement` alone cannot tell: Safari does not focus a clicked button, and a menu's item is
// gone with its menu. It has to be known before anything opens, so listening starts on import.
if (typeof document !== "undefined") {
  const onUse = (event: Event): void => note(getOrigin(event));
  // A menu that opens on the press makes the click that follows land on the page's root.
  const click = (event: Event): void => void (getOrigin(event)?.closest(CONTROL) && onUse(event));
  const listeners = { focusin: onUse, keydown: onUse, pointerdown: onUse, click };
  listen(document, listeners, { capture: true });
}

/** Where focus should return from something that opens now, best first. */
export function getOpeners(): Opener[] {
  const focused = { control: getFocused(), popup: null };
  // What happens in a frame leaves no trail here.
  return document.activeElement?.localName === "iframe" ? [focused, ...trail] : [...trail, focused];
}

/** Focuses the first opener that can still take focus, and tells whether there was one. */
export function focusOpener(openers: Opener[]): boolean {
  return openers.some(({ control }) => {
    if (!control?.isConnected || isInert(control)) return false;
    control.focus({ preventScroll: true });
    return getFocused() === control;
  });
}
