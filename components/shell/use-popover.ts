import { useState, type ComponentProps } from "react";
import { useFocusElement } from "@/hooks/use-focus-element";

interface Popover {
  isOpen: boolean;
  close: () => void;
  buttonProps: ComponentProps<"button">;
  popoverProps: ComponentProps<"div">;
}

/** A header popover: focus is trapped in it, and Escape or a click outside closes it. */
export function usePopover(label: string): Popover {
  const [isOpen, setIsOpen] = useState(false);
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const close = (): void => setIsOpen(false);

  const { bind } = useFocusElement(isOpen, {
    escapeDeactivates: true,
    // Its own button toggles it. Closing on the press too would let the click open it again.
    clickOutsideDeactivates: ({ target }) => !button?.contains(target as Node),
    onDeactivate: close,
  });

  return {
    isOpen,
    close,
    buttonProps: {
      ref: setButton,
      type: "button",
      "aria-haspopup": "dialog",
      "aria-expanded": isOpen,
      onClick: () => setIsOpen(!isOpen),
    },
    popoverProps: {
      ...bind,
      role: "dialog",
      "aria-label": label,
      className:
        "absolute top-13 right-4 z-20 w-max max-w-[calc(100%-2rem)] rounded-xl border bg-background shadow-xl sm:top-full sm:right-0 sm:mt-2 sm:max-w-none",
    },
  };
}
