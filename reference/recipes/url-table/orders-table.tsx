"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Table } from "@/components/table";
import type { ServerPage, TableState } from "@/hooks/use-server-table";
import { PAGE_SIZE, STATUSES, toQuery, type Order } from "./url-state";

interface OrdersTableProps {
  state: TableState<Order>;
  page: ServerPage<Order>;
}

export function OrdersTable({ state, page }: OrdersTableProps): ReactNode {
  const router = useRouter();
  const { showingItems, sorting, filtering, paging, stats } = Table.useServerTable(page, {
    state,
    pageSize: PAGE_SIZE,
    // The server sends the state and its rows together.
    isStale: false,
    onStateChange: (next) => router.push(toQuery(next), { scroll: false }),
    // A page past the end is replaced, so that Back does not return to it.
    onStateReplace: (next) => router.replace(toQuery(next), { scroll: false }),
  });

  const chosen = filtering.filters.status ?? [];
  function toggle(status: Order["status"]): void {
    const others = chosen.filter((each) => each !== status);
    filtering.setFilter("status", chosen.includes(status) ? others : [...others, status]);
  }

  return (
    <div className="grid gap-3">
      <div className="flex flex-wrap items-center gap-4">
        <Table.Search {...filtering} delay={200} />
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
      <Table aria-label="Orders" aria-busy={filtering.isPending} className="aria-busy:opacity-60">
        <Table.Header {...sorting}>
          <Table.Column id="item">Item</Table.Column>
          <Table.Column>Status</Table.Column>
        </Table.Header>
        <Table.Body>
          {showingItems.map((order) => (
            <Table.Row key={order.id}>
              <Table.Cell>{order.item}</Table.Cell>
              <Table.Cell>{order.status}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      {showingItems.length === 0 && (
        <p className="px-3 text-muted-foreground">
          {stats.totalItems === 0 ? "No orders match." : "Loading the orders…"}
        </p>
      )}
      <div className="flex flex-wrap items-center justify-between">
        <Table.Stats {...stats} />
        <Table.Paging {...paging} />
      </div>
    </div>
  );
}
