import { useState, type ReactNode } from "react";
import { usePageConfirm } from "../../../hooks/page-confirm/use-page-confirm";
import type { BulkSelectionResult } from "../../../hooks/use-bulk-selection";
import type { BulkResult, BulkTarget } from "./bulk-types";
import { Button } from "./button";
import { useReveal } from "./use-reveal";

interface BulkBarProps<Item> {
  bulk: BulkSelectionResult<Item>;
  /** As in "Refund 1 payment?" and "Refunded 2 payments." */
  words: { action: string; done: string; one: string; many: string };
  getName: (item: Item) => string;
  /** Tells the user what "all that match" means for the search on screen. */
  scopeText: string;
  /** True while the rows on screen are not those of the search on screen. */
  isBusy: boolean;
  /** True once every row that matches has been seen, and none of them is selected. */
  isNoneLeft: boolean;
  onRun: (target: BulkTarget) => Promise<BulkResult<Item>>;
}

/** Says what is selected, asks before it acts on that, and says how each row fared. */
export function BulkBar<Item extends { id: string }>(props: BulkBarProps<Item>): ReactNode {
  const { bulk, words, getName, scopeText, isBusy, isNoneLeft, onRun } = props;
  const confirm = usePageConfirm();
  const [result, setResult] = useState<BulkResult<Item> & { skippedCount: number }>();
  const outcomeRef = useReveal<HTMLDivElement>(result);

  const { type, items } = bulk.selection;
  const isAll = type === "exclude";
  const isEmpty = isAll ? isNoneLeft : items.length === 0;
  const count = (number: number): string => `${number} ${number === 1 ? words.one : words.many}`;
  const done = words.done.toLowerCase();
  const except = items.length > 0 ? `, except ${items.length}` : "";
  const subject = isAll ? `all ${words.many} that match${except}` : count(items.length);

  function ask(): void {
    // The target is fixed now, so it is what the question says, even if the view changes behind it.
    const target = { type, ids: items.map(({ id }) => id) };
    const names = items.map(getName).join(", ");
    void confirm({
      title: `${words.action} ${subject}?`,
      description: isAll ? `${scopeText}${names && ` Left out: ${names}.`}` : names,
      confirmLabel: words.action,
      async onConfirm() {
        setResult(undefined);
        const { doneCount, failures } = await onRun(target);
        const skippedCount = isAll ? 0 : items.length - doneCount - failures.length;
        bulk.selectOnly(failures.map(({ item }) => item));
        setResult({ doneCount, failures, skippedCount });
      },
    });
  }

  return (
    <div className="border-t border-border pt-3">
      {/* The buttons always stay, so that focus has somewhere to return to. */}
      <div className="flex flex-wrap items-center gap-2">
        <p aria-live="polite" className="flex-1 text-muted-foreground @max-xl:basis-full">
          {isEmpty ? "Nothing is selected." : `Selected: ${subject}.`}
        </p>
        <Button isOff={isAll || isBusy} onClick={bulk.selectAllMatching}>
          Select all that match
        </Button>
        <Button isOff={!isAll && isEmpty} onClick={bulk.clear}>
          Clear
        </Button>
        <Button isPrimary isOff={isEmpty || isBusy} onClick={ask}>
          {words.action}
        </Button>
      </div>
      {/* The outcome has a live region of its own, so a later selection cannot repeat it. */}
      <div ref={outcomeRef} role="status" className="grid gap-1 wrap-anywhere not-empty:mt-3">
        {result && <p>{`${words.done} ${count(result.doneCount)}.`}</p>}
        {result && result.skippedCount > 0 && (
          <p>{`${count(result.skippedCount)} had been ${done} or deleted already.`}</p>
        )}
        {result && result.failures.length > 0 && (
          <div className="text-destructive">
            <p>{`${count(result.failures.length)} could not be ${done}:`}</p>
            <ul
              tabIndex={0}
              aria-label="Failures"
              className="max-h-40 list-disc overflow-y-auto ps-5 outline-ring focus-visible:outline-2"
            >
              {result.failures.map(({ item, reason }) => (
                <li key={item.id}>{`${getName(item)}: ${reason}`}</li>
              ))}
            </ul>
          </div>
        )}
      </div>
    </div>
  );
}
