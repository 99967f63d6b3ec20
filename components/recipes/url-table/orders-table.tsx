"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import type { ServerPage, TableState } from "../../../hooks/use-server-table";
import { Table } from "../../table";
import { Badge } from "../parts/badge";
import { Failure } from "../parts/failure";
import { PAGE_SIZE, STATUSES, type Order } from "./types";
import { toHref } from "./url-state";

export interface OrdersTableProps {
  state: TableState<Order>;
  /** Undefined if the backend failed. */
  page: ServerPage<Order> | undefined;
}

export function OrdersTable({ state, page }: OrdersTableProps): ReactNode {
  const router = useRouter();
  const params = useSearchParams();
  const { showingItems, sorting, filtering, paging, stats } = Table.useServerTable(page, {
    state,
    pageSize: PAGE_SIZE,
    // The server sends the state and its rows together.
    isStale: false,
    onStateChange: (next) => router.push(toHref(params, next), { scroll: false }),
    // A page past the end is replaced, so that Back does not return to it.
    onStateReplace: (next) => router.replace(toHref(params, next), { scroll: false }),
  });

  const [isRetrying, startRetry] = useTransition();
  const isBusy = filtering.isPending === true || isRetrying;
  const isEmpty = page?.total === 0 && !isBusy;

  const chosen = filtering.filters.status ?? [];
  function toggle(status: Order["status"]): void {
    const others = chosen.filter((each) => each !== status);
    filtering.setFilter("status", chosen.includes(status) ? others : [...others, status]);
  }

  return (
    <div className="grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Table.Search {...filtering} delay={200} className="@max-md:w-full" />
        {STATUSES.map((status) => (
          <label key={status} className="flex min-h-6 items-center gap-2">
            <input
              type="checkbox"
              checked={chosen.includes(status)}
              onChange={() => toggle(status)}
            />
            {status}
          </label>
        ))}
      </div>
      <div tabIndex={-1} className="min-h-55 outline-none">
        <Table aria-label="Orders" aria-busy={isBusy} className="aria-busy:[&_tbody]:opacity-60">
          <Table.Header {...sorting}>
            <Table.Column id="item">Item</Table.Column>
            <Table.Column width={96}>Status</Table.Column>
          </Table.Header>
          <Table.Body>
            {showingItems.map(({ id, item, status }) => (
              <Table.Row key={id}>
                <Table.Cell className="wrap-anywhere">{item}</Table.Cell>
                <Table.Cell>
                  <Badge tone={status === "open" ? "strong" : "plain"}>{status}</Badge>
                </Table.Cell>
              </Table.Row>
            ))}
          </Table.Body>
        </Table>
        {!page && !isBusy ? (
          <Failure
            message="The orders could not be loaded."
            onRetry={() => startRetry(() => router.refresh())}
          />
        ) : (
          showingItems.length === 0 && (
            <p className="p-3 text-muted-foreground">
              {isEmpty ? "No orders match." : "Loading the orders…"}
            </p>
          )
        )}
      </div>
      <div className="flex flex-wrap items-center justify-between">
        <div>{page && <Table.Stats {...stats} />}</div>
        <Table.Paging {...paging} />
      </div>
    </div>
  );
}
