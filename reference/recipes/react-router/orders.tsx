import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { MouseEvent, ReactNode } from "react";
import { Link } from "react-router";
import { Table } from "@/components/table";
import { fetchOrders, PAGE_SIZE } from "./api";
import { OrderDrawer } from "./order-drawer";
import { readState, withParams, withState } from "./url-state";
import { useQueuedParams } from "./use-queued-params";

export function Orders(): ReactNode {
  const [params, changeParams] = useQueuedParams();
  const state = readState(params);

  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["orders", state],
    queryFn: () => fetchOrders(state),
    placeholderData: keepPreviousData,
  });
  const { showingItems, sorting, filtering, paging, stats } = Table.useServerTable(data, {
    state,
    pageSize: PAGE_SIZE,
    isStale: isPlaceholderData,
    onStateChange: (next) => changeParams((last) => withState(last, next)),
    // A page past the end is replaced, so that Back does not return to it.
    onStateReplace: (next) => changeParams((last) => withState(last, next), { replace: true }),
  });

  const showOrder = (order: string | null): void =>
    void changeParams((last) => withParams(last, { order }));

  // The link's own address is for a new tab. It lacks a search that is still on its way.
  function onRowClick(event: MouseEvent, id: number): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    showOrder(String(id));
  }

  return (
    <div className="grid gap-3">
      <Table.Search {...filtering} delay={200} />
      <Table aria-label="Orders" aria-busy={isPlaceholderData} className="aria-busy:opacity-60">
        <Table.Header {...sorting}>
          <Table.Column id="item">Item</Table.Column>
        </Table.Header>
        <Table.Body>
          {showingItems.map((order) => (
            <Table.Row key={order.id}>
              <Table.Cell>
                <Link
                  to={`?${withParams(params, { order: String(order.id) })}`}
                  onClick={(event) => onRowClick(event, order.id)}
                >
                  {order.item}
                </Link>
              </Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      {error && <p role="alert">{error.message}</p>}
      {!error && showingItems.length === 0 && (
        <p className="px-3 text-muted-foreground">
          {data && !isPlaceholderData ? "No orders match." : "Loading the orders…"}
        </p>
      )}
      {!stats.isLoading && (
        <div className="flex flex-wrap items-center justify-between">
          <Table.Stats {...stats} />
          <Table.Paging {...paging} />
        </div>
      )}
      <OrderDrawer id={params.get("order")} onClose={() => showOrder(null)} />
    </div>
  );
}
