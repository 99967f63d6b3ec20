import { useId, type ReactNode } from "react";
import type { PanelSize } from "@/hooks/use-panel";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { toOptions } from "@/lib/capitalize";

const SIZES = toOptions(["small", "medium", "large"]);

/** The panels' width, and its radio buttons for the card's title row. On a phone neither matters. */
export function usePanelSize(): [size: PanelSize | undefined, choice: ReactNode] {
  const labelId = useId();
  const { RadioButtons, props, selectedOption } = useRadioButtons({
    options: SIZES,
    defaultOption: "medium",
  });
  const choice = (
    // Not a legend, which WebKit will not lay out beside its group.
    <div className="absolute -top-10 right-0 flex items-center gap-2 max-sm:hidden">
      <span id={labelId} className="text-muted-foreground">
        Panel size
      </span>
      <RadioButtons {...props} aria-labelledby={labelId} />
    </div>
  );
  return [selectedOption, choice];
}
