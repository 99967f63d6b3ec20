import { getFocused, isInert } from "../../lib/hookboard/elements";
import { ignoreRestOfDoubleClick } from "../../lib/hookboard/listen";
import { focusOpener, type Opener } from "../../lib/hookboard/openers";
import { makeInert } from "./inert-page";
import { lockScroll } from "./lock-scroll";

/** One opening of a modal. */
export interface Layer {
  /** The portal's container. */
  host: HTMLElement;
  dialog: HTMLDialogElement;
  /** Marks the place in the page where the modal is rendered. */
  anchor: Element;
  /** Lists the page behind it. */
  getPage: () => Element[];
  openers: Opener[];
}

// Modals nest and close in any order, so they share one stack, one scroll lock and one inert page.
let stack: Layer[] = [];
let lastClosed: Layer | undefined;
let lastTopHost: HTMLElement | undefined;
let unlockScroll: (() => void) | undefined;
let undoInert: (() => void) | undefined;

function setStack(next: Layer[]): void {
  if (stack.length === 0) unlockScroll = lockScroll();
  stack = next;
  undoInert?.();
  const top = stack.at(-1);
  undoInert = top && makeInert(top.getPage, top.host);
  if (!top) unlockScroll?.();
  // After the commit, in which a modal that gets new content leaves the stack and comes back.
  queueMicrotask(guardAgainstDoubleClick);
}

/** When another modal, or the page, comes under the pointer, a second click was not meant for it. */
function guardAgainstDoubleClick(): void {
  const topHost = stack.at(-1)?.host;
  if (topHost !== lastTopHost) ignoreRestOfDoubleClick();
  lastTopHost = topHost;
}

/** Puts a layer on top. Returns a function that removes it and returns focus. */
export function pushLayer(layer: Layer): () => void {
  setStack([...stack, layer]);
  return () => {
    if (isOnTop(layer)) lastClosed = layer;
    setStack(stack.filter((each) => each !== layer));
    queueMicrotask(returnFocus);
  };
}

/** Whether this is the layer that focus and Escape belong to. */
export function isOnTop(layer: Layer): boolean {
  return stack.at(-1) === layer;
}

/**
 * Returns focus from the last layer that closed. Call it after React's commit, in which the opener
 * may be rendered again or a second layer may close.
 */
export function returnFocus(): void {
  const layer = lastClosed;
  lastClosed = undefined;
  const focused = getFocused();
  if (!layer || stack.includes(layer)) return;
  // Leave focus alone if the app has already moved it.
  if (focused && !isInert(focused) && !layer.host.contains(focused)) return;
  if (focusOpener(layer.openers) || !layer.anchor.isConnected) return;

  // With no opener left, make the next Tab continue from the modal's place in the page.
  const place = Object.assign(document.createElement("span"), { tabIndex: -1 });
  layer.anchor.before(place);
  place.focus({ preventScroll: true });
  place.remove();
}
