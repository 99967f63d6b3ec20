import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { useDemo } from "@/hooks/use-demo";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { DIRECTORY_SIZES, NETWORKS } from "@/lib/api-types";
import { capitalize } from "@/lib/capitalize";
import { formatCount } from "@/lib/format-count";
import { FocusBox } from "./focus-box";
import type { PopoverProps } from "./use-popover";

const STATUS = { idle: "", pending: "Applying…", success: "Applied.", error: "" };

/** Lets a visitor slow, break, empty or grow the fake API, and reset it. */
export default function DemoPopover({ onClose }: PopoverProps): ReactNode {
  const { settings, change, reset, status, error } = useDemo();

  const { RadioButtons, props: networkProps } = useRadioButtons({
    label: "Network",
    options: NETWORKS.map((value) => ({ value, label: capitalize(value) })),
    value: settings.network,
    onChange: (network) => change({ network }),
  });
  const { props: sizeProps } = useRadioButtons({
    label: "Directory size",
    options: DIRECTORY_SIZES.map((value) => ({ value, label: formatCount(value) })),
    value: settings.size,
    onChange: (size) => change({ size }),
  });

  return (
    <FocusBox aria-label="Demo controls" onClose={onClose}>
      <div className="grid gap-4 p-4">
        <RadioButtons {...networkProps} />
        <RadioButtons {...sizeProps} />
      </div>
      <div className="grid max-w-sm gap-2 border-t p-4">
        <p className="text-muted-foreground">Reset also discards your edits and avatar.</p>
        <div className="flex items-center gap-3">
          <Button onClick={reset}>Reset</Button>
          <Outcome status={STATUS[status]} error={error?.message} />
        </div>
      </div>
    </FocusBox>
  );
}
