"use client";

import { createContext, use, useId, useMemo, useState, type ReactNode } from "react";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { toOptions } from "@/lib/capitalize";

const SIZES = ["small", "medium", "large"] as const;
type Size = (typeof SIZES)[number];

const SizeContext = createContext<{ size: Size; setSize?: (size: Size) => void }>({
  size: "medium",
});

/** Holds one width for the details panel, which is in a page, and the edit panel, which is not. */
export function PanelSizeProvider({ children }: { children: ReactNode }): ReactNode {
  const [size, setSize] = useState<Size>("medium");
  const value = useMemo(() => ({ size, setSize }), [size]);
  return <SizeContext value={value}>{children}</SizeContext>;
}

/** The width that the user has chosen for the panels. */
export function usePanelSize(): Size {
  return use(SizeContext).size;
}

/** The radio buttons for that width, in the card's title row. On a phone a panel fills the screen. */
export function PanelSizeChoice(): ReactNode {
  const labelId = useId();
  const { size, setSize } = use(SizeContext);
  const { RadioButtons, props } = useRadioButtons({
    options: toOptions(SIZES),
    value: size,
    onChange: setSize,
  });
  return (
    // Not a legend, which WebKit will not lay out beside its group.
    <div className="absolute -top-10 right-0 flex items-center gap-2 max-sm:hidden">
      <span id={labelId} className="text-muted-foreground">
        Panel size
      </span>
      <RadioButtons {...props} aria-labelledby={labelId} />
    </div>
  );
}
