import { getTarget, isInert } from "../../lib/hookboard/elements";
import { listen } from "../../lib/hookboard/listen";
import { findToasters } from "./inert-page";
import type { Layer } from "./layer-stack";

/**
 * Moves focus in, unless `autoFocus` already has. The first button is always one of ours: Close,
 * or a question's safe answer.
 */
export function focusFirst(dialog: HTMLElement): void {
  const { activeElement } = dialog.getRootNode() as Document;
  if (isInert(dialog) || dialog.contains(activeElement)) return;
  const first = dialog.querySelector<HTMLElement>("[autofocus]") ?? dialog.querySelector("button");
  first?.focus({ preventScroll: true });
}

/**
 * Makes Tab loop through the dialog and any toast's buttons. It uses a tab stop after the dialog,
 * because key events in an iframe do not reach this document.
 */
export function wrapTab({ host, dialog, getPage }: Layer, signal: AbortSignal): void {
  const end = dialog.nextElementSibling as HTMLElement;
  const findInToast = (): HTMLElement | undefined =>
    findToasters(getPage(), host)
      .flatMap((toaster) => [...toaster.querySelectorAll<HTMLElement>("button:enabled, a[href]")])
      .at(0);
  const findFirstStop = (): HTMLElement | null =>
    dialog.querySelector("button, [data-modal-first-stop]");
  let isGoingBack = false;

  function focusin(): void {
    if (!isGoingBack) (findInToast() ?? findFirstStop())?.focus();
  }
  function keydown(event: KeyboardEvent): void {
    const isAtStart = getTarget(event) === findFirstStop();
    if (event.key !== "Tab" || !event.shiftKey || !isAtStart || findInToast()) return;
    // Jump to the end, and let the browser's own Shift+Tab find the last control.
    isGoingBack = true;
    end.focus();
    isGoingBack = false;
  }
  listen(end, { focusin }, { signal });
  listen(dialog, { keydown }, { signal });
}

/**
 * When an `onKeyDown` opens a modal, focus moves in before that key's `keypress`. Enter would then
 * press the Close button, so it is ignored until another key goes down.
 */
export function ignoreRestOfKeyPress({ dialog }: Layer, signal: AbortSignal): void {
  let isNewKey = false;
  function keydown(event: KeyboardEvent): void {
    if (!event.repeat) isNewKey = true;
  }
  function keypress(event: KeyboardEvent): void {
    if (event.key === "Enter" && !isNewKey) event.preventDefault();
  }
  // On the window, because an ancestor may stop `keydown` on its way down.
  listen(window, { keydown }, { signal, capture: true });
  listen(dialog, { keypress }, { signal, capture: true });
}
