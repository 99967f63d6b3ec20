import { useId, type ReactNode } from "react";
import type { PanelSize } from "@/hooks/use-panel";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { toOptions } from "@/lib/capitalize";

const SIZES = toOptions(["small", "medium", "large"]);

/** The panels' width, and its radio buttons. A phone has no room for either to matter. */
export function usePanelSize(): [size: PanelSize | undefined, choice: ReactNode] {
  const labelId = useId();
  const { RadioButtons, props, selectedOption } = useRadioButtons({
    options: SIZES,
    defaultOption: "medium",
  });
  const choice = (
    // Not a legend, which WebKit will not lay out beside its group.
    <div className="ml-auto flex shrink-0 items-center gap-2 pl-2 max-sm:hidden">
      <span id={labelId} className="text-muted-foreground">
        Panel size
      </span>
      <RadioButtons {...props} aria-labelledby={labelId} />
    </div>
  );
  return [selectedOption, choice];
}
