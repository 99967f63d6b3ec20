import { getFocused, isInert } from "../../lib/hookboard/elements";
import { focusOpener, type Opener } from "../../lib/hookboard/openers";
import { makeInert } from "./inert-page";
import { lockScroll } from "./lock-scroll";

/** One opening of a modal. */
export interface Layer {
  /** The portal's container. */
  host: HTMLElement;
  dialog: HTMLDialogElement;
  /** Marks where the modal was written in the page. */
  anchor: Element;
  /** What it covers. */
  page: Element[];
  openers: Opener[];
}

// Modals nest and close in any order, so they share one stack, one scroll lock and one cover.
let stack: Layer[] = [];
let unlock: (() => void) | undefined;
let uncover: (() => void) | undefined;

function setStack(next: Layer[]): void {
  if (stack.length === 0) unlock = lockScroll();
  stack = next;
  uncover?.();
  uncover = stack.length > 0 ? makeInert(stack.at(-1)!.page) : undefined;
  if (stack.length === 0) unlock?.();
}

/** Puts a layer on top. Returns the function that takes it off and gives focus back. */
export function pushLayer(layer: Layer): () => void {
  setStack([...stack, layer]);
  return () => {
    const wasOnTop = isOnTop(layer);
    setStack(stack.filter((each) => each !== layer));
    if (wasOnTop) leaving = layer;
    queueMicrotask(returnFocus);
  };
}

/** Whether this is the layer that focus and Escape belong to. */
export function isOnTop(layer: Layer): boolean {
  return stack.at(-1) === layer;
}

let leaving: Layer | undefined;

/**
 * Gives focus back from the last layer that closed. It waits for the end of React's commit, in
 * which the opener may come back or a second layer close.
 */
export function returnFocus(): void {
  const layer = leaving;
  leaving = undefined;
  const focused = getFocused();
  if (!layer || stack.includes(layer)) return;
  if (focused && !isInert(focused) && !layer.host.contains(focused)) return;
  if (focusOpener(layer.openers) || !layer.anchor.isConnected) return;

  // With no opener left, the next Tab goes on from the modal's place in the page.
  const place = Object.assign(document.createElement("span"), { tabIndex: -1 });
  layer.anchor.before(place);
  place.focus({ preventScroll: true });
  place.remove();
}
