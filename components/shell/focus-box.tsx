import type { ComponentProps, ReactNode } from "react";
import { useFocusElement } from "@/hooks/use-focus-element";
import { POPOVER, type PopoverProps } from "./use-popover";

/** An open popover: focus is trapped in it, and Escape or a click outside closes it. */
export function FocusBox({ onClose, ...props }: ComponentProps<"div"> & PopoverProps): ReactNode {
  const { bind } = useFocusElement(true, {
    escapeDeactivates: true,
    // Its own button toggles it. Closing on the press too would let the click open it again.
    clickOutsideDeactivates: ({ target }) => !(target as Element).closest("[aria-expanded=true]"),
    onDeactivate: onClose,
  });
  return <div role="dialog" className={POPOVER} {...bind} {...props} />;
}
