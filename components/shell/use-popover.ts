import { useState, type ComponentProps } from "react";
import { useOnLeave } from "@/components/ui/use-on-leave";
import { useFocusElement } from "@/hooks/use-focus-element";

interface Popover {
  isOpen: boolean;
  close: () => void;
  /** Spread it on the button that toggles the popover. */
  buttonProps: ComponentProps<"button">;
  /** Spread it on the popover, and render that only while it is open. */
  popoverProps: ComponentProps<"div">;
}

const CLASS_NAME =
  "absolute top-24 right-4 z-20 max-h-[calc(100dvh-7rem-var(--bottom-bars))] w-max overflow-y-auto max-w-[calc(100%-2rem)] rounded-xl border border-input/50 bg-background shadow-xl sm:top-full sm:right-0 sm:mt-2 sm:max-w-none";

/** A header popover. It traps focus, and closes on Escape, a click outside or a new page. */
export function usePopover(): Popover {
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  useOnLeave(close);

  const { bind } = useFocusElement(isOpen, {
    escapeDeactivates: true,
    // Its own button toggles it. Closing on the press too would let the click open it again.
    clickOutsideDeactivates: ({ target }) => !(target as Element).closest("[aria-expanded=true]"),
    onDeactivate: close,
  });

  return {
    isOpen,
    close,
    buttonProps: {
      type: "button",
      "aria-haspopup": "dialog",
      "aria-expanded": isOpen,
      onClick: () => setIsOpen(!isOpen),
    },
    popoverProps: { ...bind, role: "dialog", className: CLASS_NAME },
  };
}
