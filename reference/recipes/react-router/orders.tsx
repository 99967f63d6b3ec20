import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "react-router";
import { Table } from "@/components/table";
import { fetchOrders, PAGE_SIZE } from "./api";
import { OrderDrawer } from "./order-drawer";
import { readState, withParams, withState } from "./url-state";

export function Orders(): ReactNode {
  const [params, setParams] = useSearchParams();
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
    onStateChange: (next) => setParams(withState(params, next)),
    // A page past the end is replaced, so that Back does not return to it.
    onStateReplace: (next) => setParams(withState(params, next), { replace: true }),
  });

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
                <Link to={`?${withParams(params, { order: String(order.id) })}`}>{order.item}</Link>
              </Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      {error && <p role="alert">{error.message}</p>}
      {!stats.isLoading && (
        <div className="flex flex-wrap items-center justify-between">
          <Table.Stats {...stats} />
          <Table.Paging {...paging} />
        </div>
      )}
      <OrderDrawer />
    </div>
  );
}
