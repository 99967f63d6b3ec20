"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useRouter, useSearchParams } from "next/navigation";
import { useRef, type ReactNode } from "react";
import { Table } from "@/components/table";
import { useBulkSelection } from "@/hooks/use-bulk-selection";
import { useCursorTable } from "@/hooks/use-cursor-table";
import { fetchPayments, STATUSES } from "./api";
import { BulkBar } from "./bulk-bar";
import { parseState, toQuery } from "./url-state";

export function Payments(): ReactNode {
  const router = useRouter();
  const state = parseState(useSearchParams());
  const {
    data,
    error,
    isPlaceholderData: isStale,
  } = useQuery({
    queryKey: ["payments", state],
    queryFn: () => fetchPayments(state),
    placeholderData: keepPreviousData,
    // A cursor that was refused once will be refused again.
    retry: false,
  });
  const { showingItems, sorting, filtering, paging } = useCursorTable(error ? undefined : data, {
    state,
    onStateChange: (next) => router.push(toQuery(next), { scroll: false }),
    isStale,
  });

  const scope = { filterText: state.filterText, filters: state.filters };
  const bulk = useBulkSelection(showingItems, (payment) => payment.id, { scope });
  // Until the rows are those of the search on screen, the user cannot know what they would act on.
  const isBusy = !data || error !== null || isStale || filtering.isPending === true;

  const tableRef = useRef<HTMLTableElement>(null);
  function startOver(): void {
    paging.goToFirst();
    // The button goes with the error.
    tableRef.current?.focus();
  }

  return (
    <div className="grid w-full grid-cols-1 gap-3">
      <div className="flex flex-wrap gap-2">
        <Table.Search {...filtering} delay={200} placeholder="Customer…" />
        <select
          aria-label="Status"
          value={filtering.filters.status?.[0] ?? ""}
          onChange={({ target }) =>
            filtering.setFilter(
              "status",
              STATUSES.filter((each) => each === target.value),
            )
          }
        >
          <option value="">Any status</option>
          {STATUSES.map((status) => (
            <option key={status}>{status}</option>
          ))}
        </select>
      </div>
      <div className="min-h-57 max-sm:min-h-82">
        <Table
          ref={tableRef}
          tabIndex={-1}
          aria-label="Payments"
          aria-busy={isBusy && !error}
          className="table-fixed [&[aria-busy=true]_tbody]:opacity-60"
        >
          <Table.Header {...sorting}>
            <Table.Column width={32} className="pr-0">
              <input
                {...bulk.getAllProps({
                  "aria-label": "Select all on this page",
                  disabled: isBusy || showingItems.length === 0,
                })}
              />
            </Table.Column>
            <Table.Column>Payment</Table.Column>
            <Table.Column id="amount" width={92}>
              Amount
            </Table.Column>
            <Table.Column width={84}>Status</Table.Column>
          </Table.Header>
          <Table.Body>
            {showingItems.map((payment) => (
              <Table.Row key={payment.id}>
                <Table.Cell className="pr-0">
                  <input
                    {...bulk.getItemProps(payment, {
                      "aria-label": `Select payment ${payment.id}`,
                      disabled: isBusy,
                    })}
                  />
                </Table.Cell>
                <Table.Cell className="pr-0">{`#${payment.id} ${payment.customer}`}</Table.Cell>
                <Table.Cell className="tabular-nums">{`$${payment.amount}`}</Table.Cell>
                <Table.Cell>{payment.status}</Table.Cell>
              </Table.Row>
            ))}
          </Table.Body>
        </Table>
        {error ? (
          <div role="alert" className="grid justify-items-start gap-3 p-3">
            <p className="text-destructive">{error.message}</p>
            <button onClick={startOver}>Go to the first page</button>
          </div>
        ) : (
          <p role="status" className="p-3 text-muted-foreground empty:p-0">
            {showingItems.length > 0 ? "" : isBusy ? "Loading…" : "No payments match."}
          </p>
        )}
      </div>
      <Table.CursorPaging {...paging} className="justify-end" />
      <BulkBar bulk={bulk} scope={scope} isBusy={isBusy} />
    </div>
  );
}
