import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { usePageConfirm } from "@/components/ui/use-page-confirm";
import { useDemo } from "@/hooks/use-demo";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { DIRECTORY_SIZES, NETWORKS } from "@/lib/api/types";
import { toOptions } from "@/lib/capitalize";
import { getDrafts } from "@/lib/drafts";
import { formatCount } from "@/lib/hookboard/format-count";
import { describeLoss } from "./describe-loss";

const STATUS = { idle: "", pending: "Applying…", success: "Applied.", error: "" };

/** Lets a visitor slow, break, empty or grow the fake API, and reset it. */
export function DemoForm(): ReactNode {
  const { settings, change, resetAsync, status, error } = useDemo();
  const confirm = usePageConfirm();
  const [isChecking, setIsChecking] = useState(false);

  const { RadioButtons, props: networkProps } = useRadioButtons({
    label: "Network",
    options: toOptions(NETWORKS),
    value: settings.network,
    onChange: (network) => change({ network }),
  });
  const { props: sizeProps } = useRadioButtons({
    label: "Directory size",
    options: DIRECTORY_SIZES.map((value) => ({ value, label: formatCount(value) })),
    value: settings.size,
    onChange: (size) => change({ size }),
  });

  async function resetEverything(): Promise<void> {
    // A save that is still running would otherwise land after the reset.
    await getDrafts().waitForSaves();
    await resetAsync();
    getDrafts().discardAll();
  }

  async function askAndReset(): Promise<void> {
    setIsChecking(true);
    const loss = await describeLoss();
    setIsChecking(false);
    // With nothing to lose there is no question, and `error` reports a failure.
    if (!loss) return resetEverything().catch(() => {});
    await confirm({
      title: "Reset the demo?",
      description: loss,
      confirmLabel: "Reset",
      onConfirm: resetEverything,
    });
  }

  return (
    <>
      <div className="grid gap-4 p-4">
        <RadioButtons {...networkProps} />
        <RadioButtons {...sizeProps} />
      </div>
      <div className="grid max-w-sm gap-2 border-t p-4">
        <p className="text-muted-foreground">Reset also discards your edits and avatar.</p>
        <div className="flex items-center gap-3">
          <Button isSingleClick aria-disabled={isChecking || undefined} onClick={askAndReset}>
            Reset
          </Button>
          <Outcome status={STATUS[isChecking ? "pending" : status]} error={error?.message} />
        </div>
      </div>
    </>
  );
}
