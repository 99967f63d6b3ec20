import { useRef, type FocusEvent } from "react";

interface ReturnFocusProps {
  onFocusCapture: (event: FocusEvent<HTMLElement>) => void;
  onCloseAutoFocus: (event: Event) => void;
}

/** Radix returns focus only to its own trigger. Spread this on a dialog that code opens. */
export function useReturnFocus(): ReturnFocusProps {
  const content = useRef<HTMLElement>(null);
  const opener = useRef<HTMLElement>(null);

  return {
    // Not `onOpenAutoFocus`, which Radix skips when a field has `autoFocus`.
    onFocusCapture({ currentTarget, relatedTarget }) {
      if (currentTarget === content.current) return;
      content.current = currentTarget;
      if (relatedTarget instanceof HTMLElement) opener.current = findLasting(relatedTarget);
    },
    onCloseAutoFocus(event) {
      event.preventDefault();
      const hasNextQuestion = content.current?.isConnected;
      // Scrolling to the opener would undo a `#link` that was followed from the dialog.
      if (!hasNextQuestion) opener.current?.focus({ preventScroll: true });
    },
  };
}

/** A menu item goes away with its menu, so use the button that opened the menu. */
function findLasting(control: HTMLElement): HTMLElement {
  const buttonId = control.closest("[role=menu]")?.getAttribute("aria-labelledby");
  const button = buttonId ? document.getElementById(buttonId) : null;
  return button ? findLasting(button) : control;
}
