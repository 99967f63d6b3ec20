import { useQueryClient } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { BulkSelectionResult } from "@/hooks/use-bulk-selection";
import { useConfirm } from "@/hooks/use-confirm";
import { refundPayments, type Payment, type Scope } from "./api";

interface BulkBarProps {
  bulk: BulkSelectionResult<Payment>;
  scope: Scope;
  isBusy: boolean;
}

export function BulkBar({ bulk, scope, isBusy }: BulkBarProps): ReactNode {
  const { selection, count, selectAllMatching, clear } = bulk;
  const client = useQueryClient();
  const confirm = useConfirm();
  const [outcome, setOutcome] = useState("");

  const isAll = selection.type === "exclude";
  const ids = selection.items.map(({ id }) => id);
  const except = ids.length > 0 ? `, except ${ids.length}` : "";
  const subject = isAll ? `all payments that match${except}` : countPayments(ids.length);
  const canSelectAll = !isAll && !isBusy;
  const canRefund = count !== 0 && !isBusy;

  async function refund(): Promise<void> {
    if (!canRefund) return;
    // The request is fixed now, so it is what the question says, even if the view changes behind it.
    const request = { scope, type: selection.type, ids };
    await confirm({
      title: `Refund ${subject}?`,
      description: isAll ? describeScope(scope) : ids.map((id) => `#${id}`).join(", "),
      confirmLabel: "Refund",
      async onConfirm() {
        const refunded = await refundPayments(request);
        // Reset, so that no page shows a payment as it was before.
        void client.resetQueries({ queryKey: ["payments"] });
        setOutcome(`Refunded ${countPayments(refunded)}.`);
        clear();
      },
    });
  }

  // The buttons always stay, with `aria-disabled`, so that focus has somewhere to return to.
  return (
    <div className="flex flex-wrap items-center gap-2 border-t pt-3">
      <p role="status" className="min-h-5 flex-1 max-sm:basis-full">
        {count === 0 ? outcome || "Nothing is selected." : `Selected: ${subject}.`}
      </p>
      <button aria-disabled={!canSelectAll} onClick={canSelectAll ? selectAllMatching : undefined}>
        Select all that match
      </button>
      <button aria-disabled={count === 0} onClick={clear}>
        Clear
      </button>
      <button aria-disabled={!canRefund} onClick={refund}>
        Refund
      </button>
    </div>
  );
}

function countPayments(count: number): string {
  return count === 1 ? "1 payment" : `${count} payments`;
}

function describeScope({ filterText, filters }: Scope): string {
  const customer = filterText.trim() ? `“${filterText.trim()}”` : "any";
  const status = filters?.status?.join(" or ") || "any";
  return `Customer: ${customer}. Status: ${status}. This includes the pages that you have not seen.`;
}
