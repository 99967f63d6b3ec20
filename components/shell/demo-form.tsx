import { useState, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-context";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { useDemo } from "@/hooks/use-demo";
import { usePanelState } from "@/hooks/use-panel-state";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { waitForTurn } from "@/lib/api/client";
import { DIRECTORY_SIZES, NETWORKS } from "@/lib/api/types";
import { toOptions } from "@/lib/capitalize";
import { formatCount } from "@/lib/hookboard/format-count";
import { describeLoss } from "./describe-loss";
import { ResetQuestion } from "./reset-question";

const STATUS = { idle: "", pending: "Applying…", success: "Applied.", error: "" };

/** Lets a visitor slow, break, empty or grow the fake API, make its saves fail, and reset it. */
export function DemoForm(): ReactNode {
  const { settings, change, resetAsync, status, error } = useDemo();
  const drafts = useDrafts();
  const question = usePanelState<string>();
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

  /** A save that is still running, here or in another tab, would otherwise land after the reset. */
  async function waitForWrites(): Promise<void> {
    await drafts.waitForSaves();
    await waitForTurn();
  }

  async function resetEverything(): Promise<void> {
    await resetAsync();
    drafts.discardAll();
  }

  async function askAndReset(): Promise<void> {
    setIsChecking(true);
    const loss = await describeLoss(drafts);
    setIsChecking(false);
    if (loss) await question.openWith(loss);
    // With nothing to lose there is no question, and `error` reports a failure.
    else await resetAsync().catch(() => {});
  }

  return (
    <>
      <div className="grid gap-4 p-4">
        <RadioButtons {...networkProps} />
        <RadioButtons {...sizeProps} />
        <label className="flex min-h-6 w-fit cursor-pointer items-center gap-2 font-medium">
          <input
            type="checkbox"
            className="size-4 accent-primary"
            checked={settings.failSaves ?? false}
            onChange={({ target }) => change({ failSaves: target.checked })}
          />
          Saves fail
        </label>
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
      <ResetQuestion
        key={question.contentKey}
        isOpen={question.isOpen}
        loss={question.data}
        waitForWrites={waitForWrites}
        reset={resetEverything}
        onClose={question.closePanel}
      />
    </>
  );
}
