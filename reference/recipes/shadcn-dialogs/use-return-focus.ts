import { useCallback, useRef, type FocusEvent } from "react";

interface ReturnFocusProps {
  onFocusCapture: (event: FocusEvent<HTMLElement>) => void;
  ref: (content: HTMLElement | null) => void;
}

/**
 * Radix returns focus only to its own trigger. Spread this on the content of a dialog that code
 * opens. It uses only plain DOM props, so it also fits Base UI.
 */
export function useReturnFocus(): ReturnFocusProps {
  const content = useRef<HTMLElement>(null);
  const opener = useRef<HTMLElement>(null);

  const ref = useCallback((element: HTMLElement | null): void => {
    if (element) return;
    // The library releases its focus trap in a timer, which this one has to follow.
    setTimeout(() => setTimeout(returnFocus));
    function returnFocus(): void {
      // The dialog is still there, or the next question is.
      if (content.current?.isConnected) return;
      // Scrolling to the opener would undo a `#link` that was followed from the dialog.
      opener.current?.focus({ preventScroll: true });
      opener.current = null;
    }
  }, []);

  function onFocusCapture({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>): void {
    if (currentTarget === content.current) return;
    content.current = currentTarget;
    if (relatedTarget instanceof HTMLElement) opener.current = findLasting(relatedTarget);
  }

  return { ref, onFocusCapture };
}

/** A menu item goes away with its menu, so use the button that opened the menu. */
function findLasting(control: HTMLElement): HTMLElement {
  const buttonId = control.closest("[role=menu]")?.getAttribute("aria-labelledby");
  const button = buttonId ? document.getElementById(buttonId) : null;
  return button ? findLasting(button) : control;
}
