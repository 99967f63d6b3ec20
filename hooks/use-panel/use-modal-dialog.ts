import { useLayoutEffect, type RefObject } from "react";
import { useStableCallback } from "../use-stable-callback";
import { lockScroll } from "./lock-scroll";

interface ModalDialogOptions {
  isOpen: boolean;
  isLightDismiss: boolean;
  onDismiss: () => void;
}

/**
 * Keeps a native dialog in step with `isOpen`. The browser does the rest: it makes the page inert,
 * moves focus in, and returns it on close.
 */
export function useModalDialog(
  ref: RefObject<HTMLDialogElement | null>,
  { isOpen, isLightDismiss, onDismiss }: ModalDialogOptions,
): void {
  const dismiss = useStableCallback(onDismiss);
  const lightDismiss = useStableCallback(() => isLightDismiss && onDismiss());

  // A layout effect, because its cleanup runs while the dialog is still in the page: on unmount,
  // and when a router hides the page, which would leave an unseen modal blocking the next one.
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!isOpen || !dialog) return;

    // Events from inside bubble up here too, such as a file picker's `cancel`. The content fills
    // the dialog, so a pointer event on the dialog itself is on its backdrop.
    const isOwn = (event: Event): boolean => event.target === dialog;
    let isBackdropPress = false;

    const handlers: Record<string, (event: Event) => void> = {
      cancel(event) {
        if (!isOwn(event)) return;
        event.preventDefault();
        dismiss();
      },
      // The browser can close it unasked: a repeated Escape, or `<form method="dialog">`.
      close(event) {
        if (!isOwn(event) || dialog.open) return;
        dialog.showModal();
        dismiss();
      },
      // A drag between content and backdrop also ends in a click on the dialog.
      pointerdown: (event) => (isBackdropPress = isOwn(event)),
      pointerup: (event) => (isBackdropPress &&= isOwn(event)),
      click: (event) => isBackdropPress && isOwn(event) && lightDismiss(),
    };
    const listeners = Object.entries(handlers);

    for (const [type, listener] of listeners) dialog.addEventListener(type, listener);
    const unlockScroll = lockScroll();
    dialog.showModal();
    return () => {
      for (const [type, listener] of listeners) dialog.removeEventListener(type, listener);
      dialog.close();
      unlockScroll();
    };
  }, [ref, isOpen, dismiss, lightDismiss]);
}
