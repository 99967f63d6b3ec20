import { getTarget } from "../../lib/hookboard/elements";
import { listen } from "../../lib/hookboard/listen";
import { POPUP } from "../../lib/hookboard/openers";
import { isOnTop, type Layer } from "./layer-stack";
import { findNativeOverlays } from "./portal-host";

/** Called when the user tries to close it. "content" is `<form method="dialog">` or `close()`. */
export type Dismiss = (how: "escape" | "backdrop" | "content") => void;

/** Calls `dismiss` for each dismissal that is meant for this layer, until `signal` aborts. */
export function watchDismissal(layer: Layer, dismiss: Dismiss, signal: AbortSignal): void {
  const { dialog } = layer;
  function cancel(event: Event): void {
    // Events from the content bubble up here too, such as a file picker's `cancel`.
    if (getTarget(event) !== dialog) return;
    event.preventDefault();
    dismiss("escape");
  }
  function close(event: Event): void {
    if (getTarget(event) !== dialog || dialog.open) return;
    // Whether it closes is up to the owner of `isOpen`.
    dialog.open = true;
    dismiss("content");
  }

  listen(dialog, { cancel, close }, { signal });
  cancelOnEscape(layer, signal);
  watchBackdrop(layer, dismiss, signal);
  shieldFromOtherModals(layer, signal);
}

/** Makes Escape fire the dialog's `cancel` event, as it does on a native modal. */
function cancelOnEscape(layer: Layer, signal: AbortSignal): void {
  const { host, dialog } = layer;
  function handleKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.isComposing || event.defaultPrevented) return;
    if (!isOnTop(layer) || findNativeOverlays(dialog).length > 0) return;
    // Focus can be on the body, in this modal or in a toast. Anything else has opened above it.
    const target = getTarget(event) ?? document.body;
    if (!target.contains(host) && !host.contains(target) && !target.closest("[aria-live]")) return;

    event.preventDefault();
    event.stopPropagation();
    // A key that is held down must not close one modal after another.
    if (!event.repeat) dialog.dispatchEvent(new Event("cancel", { cancelable: true }));
  }

  // Usually Escape is handled last, so that a select or a field inside can take it first. But a
  // Radix or Base UI modal underneath listens on the document, so then it has to be handled first.
  function handleKeyFirst(event: KeyboardEvent): void {
    const popup = getTarget(event)?.closest(POPUP) ?? dialog;
    if (popup === dialog && isAboveOtherModal(layer) && !hasOpenList(dialog)) handleKey(event);
  }

  listen(window, { keydown: handleKey }, { signal });
  listen(window, { keydown: handleKeyFirst }, { signal, capture: true });
}

function watchBackdrop({ dialog }: Layer, dismiss: Dismiss, signal: AbortSignal): void {
  // The content fills the dialog, so the dialog's own border counts as backdrop.
  const backdrop = [dialog, dialog.previousElementSibling];
  const isOnBackdrop = (event: Event): boolean => backdrop.includes(getTarget(event));
  let press: "elsewhere" | "closesList" | "closesModal" = "elsewhere";

  function pointerdown(event: Event): void {
    // A press closes an open list first. The next one closes the modal, even if that list stayed.
    if (!isOnBackdrop(event)) press = "elsewhere";
    else press = hasOpenList(dialog) && press !== "closesList" ? "closesList" : "closesModal";
  }
  function mousedown(event: Event): void {
    // Keep focus where it is. But a list may need the blur to close, as MUI's Autocomplete does.
    if (press === "closesModal") event.preventDefault();
  }
  function reset(event: Event): void {
    // A key can open another list. A drag from the backdrop to the content also ends in a click.
    if (!isOnBackdrop(event)) press = "elsewhere";
  }
  let wasClickOnBackdrop = false;
  function click(event: MouseEvent): void {
    // The first click of a double-click may have moved the dialog out from under the pointer.
    const beganOnContent = event.detail > 1 && !wasClickOnBackdrop;
    wasClickOnBackdrop = isOnBackdrop(event);
    if (press === "closesModal" && isOnBackdrop(event) && !beganOnContent) dismiss("backdrop");
  }

  // In the capture phase, while a list is still open.
  listen(window, { pointerdown, pointerup: reset, keydown: reset }, { signal, capture: true });
  listen(dialog.parentElement!, { mousedown, click }, { signal });
}

/** Keeps another library's modal underneath from treating this layer as the page outside it. */
function shieldFromOtherModals(layer: Layer, signal: AbortSignal): void {
  const { host, dialog, anchor } = layer;
  // Without this attribute, React Aria makes the layer inert and takes its focus back.
  host.toggleAttribute("data-react-aria-top-layer", isAboveOtherModal(layer));

  const stop = (event: Event): void => event.stopPropagation();
  function pointerdown(event: Event): void {
    // Radix closes on a press that reaches the document, unless it came from a React child.
    const isReactChild = isOtherLibrary(anchor.closest(POPUP));
    if (isAboveOtherModal(layer) && !isReactChild && !hasOpenList(dialog)) stop(event);
  }
  // Its scroll lock cancels the wheel and touch events that reach the document.
  listen(host, { pointerdown, wheel: stop, touchmove: stop }, { signal, passive: true });
}

/** Whether the layer is rendered in, or was opened from, another library's dialog or menu. */
function isAboveOtherModal({ anchor, openers }: Layer): boolean {
  return [anchor.closest(POPUP), ...openers.map(({ popup }) => popup)].some(isOtherLibrary);
}

function isOtherLibrary(popup: Element | null): boolean {
  return popup !== null && popup.isConnected && !popup.closest("[data-slot=modal-layer]");
}

/** Whether a select, a combobox or a menu in the dialog is showing its list. */
function hasOpenList(dialog: Element): boolean {
  return dialog.querySelector(":is([aria-haspopup], [role=combobox])[aria-expanded=true]") !== null;
}
