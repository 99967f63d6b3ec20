import { use, useId, type ReactNode } from "react";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { toOptions } from "@/lib/capitalize";
import { SizeContext, SIZES } from "./panel-size-context";

/** The radio buttons for the panels' width, in the card's title row. On a phone a panel fills the screen. */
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
