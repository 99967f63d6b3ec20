import { useState, type ComponentProps, type ReactNode } from "react";
import { useLateComponent, type Importer } from "@/components/ui/use-late-component";

/** Where a header popover sits, and how it looks. */
export const POPOVER =
  "absolute top-24 right-4 z-20 w-max max-w-[calc(100%-2rem)] rounded-xl border border-input/50 bg-background shadow-xl sm:top-full sm:right-0 sm:mt-2 sm:max-w-none";

export interface PopoverProps {
  onClose: () => void;
}

/**
 * A header button and its popover. Most visits never open one, and focus-trap alone is 7 kB, so the
 * popover's code is fetched when the pointer or focus reaches the button.
 */
export function usePopover(
  importPopover: Importer<PopoverProps>,
): [buttonProps: ComponentProps<"button">, popover: ReactNode] {
  const [isOpen, setIsOpen] = useState(false);
  const [loaded, load] = useLateComponent(importPopover, Unavailable);

  return [
    {
      type: "button",
      "aria-haspopup": "dialog",
      "aria-expanded": isOpen,
      onPointerEnter: load,
      onFocus: load,
      onClick() {
        load();
        setIsOpen(!isOpen);
      },
    },
    isOpen && loaded && <loaded.default onClose={() => setIsOpen(false)} />,
  ];
}

function Unavailable(): ReactNode {
  return (
    <div role="alert" className={POPOVER}>
      <p className="p-4">This menu could not load. Check your connection.</p>
    </div>
  );
}
