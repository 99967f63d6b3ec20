import { useRouter, useSearchParams } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { useBulkSelection } from "../../../hooks/use-bulk-selection";
import { useCursorTable } from "../../../hooks/use-cursor-table";
import { Table } from "../../table";
import { BulkBar } from "../parts/bulk-bar";
import { Failure } from "../parts/failure";
import { PaymentFilters } from "./payment-filters";
import { PaymentRows } from "./payment-rows";
import { useHasNone, usePage, useRefund } from "./queries";
import { BadCursorError, type Payment, type PaymentsApi, type Scope } from "./types";
import { readView, toHref, toRequest } from "./url-state";

const WORDS = { action: "Refund", done: "Refunded", one: "payment", many: "payments" };

const canRefund = (payment: Payment): boolean => payment.status === "paid";

export function Payments({ api }: { api: PaymentsApi }): ReactNode {
  const router = useRouter();
  const params = useSearchParams();
  const view = readView(params);
  const request = toRequest(view);

  const { data, error, isPlaceholderData: isStale, refetch } = usePage(api, request);
  const table = useCursorTable<Payment, string, "pageSize">(data, {
    state: view,
    onStateChange: (next) => router.push(toHref(params, next), { scroll: false }),
    isStale,
  });
  const { showingItems, sorting, filtering, paging } = table;
  // Until the rows are those of the search on screen, the user cannot know what they would act on.
  const isLoading = (!data && !error) || isStale || filtering.isPending === true;

  const scope = { search: request.search, status: request.status };
  const bulk = useBulkSelection(showingItems.filter(canRefund), ({ id }) => id, { scope });
  const isNoneLeft = useHasNone(request, (each) => canRefund(each) && bulk.isSelected(each));
  const refund = useRefund(api);

  // Someone else may refund a payment that is selected here.
  const { forget } = bulk;
  useEffect(() => forget(showingItems.filter((each) => !canRefund(each))), [showingItems, forget]);

  return (
    <div className="grid grid-cols-1 gap-3">
      <PaymentFilters filtering={filtering} />
      <div tabIndex={-1} className="min-h-56 outline-none @max-md:min-h-70">
        <PaymentRows payments={showingItems} sorting={sorting} bulk={bulk} isBusy={isLoading} />
        {error instanceof BadCursorError && paging.hasPrevious ? (
          <Failure
            message={error.message}
            label="Go to the first page"
            onRetry={paging.goToFirst}
          />
        ) : (
          error && <Failure message={error.message} onRetry={refetch} />
        )}
        <p role="status" className="text-muted-foreground not-empty:p-3">
          {showingItems.length === 0 && !error && (isLoading ? "Loading…" : describeEmpty(paging))}
        </p>
      </div>
      <Table.CursorPaging {...paging} className="justify-end" />
      <BulkBar
        bulk={bulk}
        words={WORDS}
        getName={({ id, customer }) => `#${id} ${customer}`}
        scopeText={describeScope(scope)}
        isBusy={isLoading || !data}
        isNoneLeft={isNoneLeft}
        onRun={(target) => refund({ ...scope, ...target })}
      />
    </div>
  );
}

function describeEmpty({
  hasNext,
  hasPrevious,
}: Record<"hasNext" | "hasPrevious", boolean>): string {
  if (hasNext) return "This page is empty, but there are more. Go to the next one.";
  return hasPrevious ? "There are no more payments." : "No payments match.";
}

function describeScope({ search, status }: Scope): string {
  const matching = `Customer: ${search ? `“${search}”` : "any"}. Status: ${status ?? "any"}.`;
  return `${matching} This includes the pages that you have not seen, and skips payments that are refunded already.`;
}
