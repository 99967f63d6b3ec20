import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { MouseEvent, ReactNode } from "react";
import { Link } from "react-router";
import { useServerTable } from "../../../hooks/use-server-table";
// The parts one by one, because `Table` also carries the search and sort that run in the browser.
import { Column } from "../../table/column";
import { Paging } from "../../table/paging";
import { Body, Cell, Header, Root as Table, Row } from "../../table/parts";
import { Search } from "../../table/search";
import { Stats } from "../../table/stats";
import { DrawerLayout } from "../parts/drawer-layout";
import { Failure } from "../parts/failure";
import { withParams } from "../parts/params";
import { FAIL_AT_ONCE, withDeadline } from "../parts/request";
import { OrderDetails } from "./order-details";
import { PAGE_SIZE, type OrdersApi } from "./types";
import { readState, withState } from "./url-state";
import { useQueuedParams } from "./use-queued-params";

export function Orders({ api }: { api: OrdersApi }): ReactNode {
  const [params, changeParams] = useQueuedParams();
  const state = readState(params);
  const openId = params.get("order") || null;

  const {
    data,
    error,
    isPlaceholderData: isStale,
    refetch,
  } = useQuery({
    ...FAIL_AT_ONCE,
    queryKey: ["react-router/orders", state],
    queryFn: (query) => withDeadline((signal) => api.fetchOrders(state, signal), query.signal),
    placeholderData: keepPreviousData,
  });
  const { showingItems, sorting, filtering, paging, stats } = useServerTable(data, {
    state,
    pageSize: PAGE_SIZE,
    isStale,
    onStateChange: (next) => changeParams((last) => withState(last, next)),
    // A page past the end is replaced, so that Back does not return to it.
    onStateReplace: (next) => changeParams((last) => withState(last, next), { replace: true }),
  });

  function showOrder(order: string | null): void {
    if (order !== openId) void changeParams((last) => withParams(last, { order }));
  }

  // The link's own address is for a new tab. It lacks a search that is still on its way.
  function onRowClick(event: MouseEvent, id: string): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    showOrder(id);
  }

  return (
    <DrawerLayout
      openId={openId}
      title={`Order ${openId}`}
      content={openId && <OrderDetails api={api} id={openId} />}
      onClose={() => showOrder(null)}
    >
      <Search {...filtering} delay={200} className="@max-md:w-full" />
      <div tabIndex={-1} className="my-3 min-h-55 outline-none">
        <Table aria-label="Orders" aria-busy={isStale} className="aria-busy:[&_tbody]:opacity-60">
          <Header {...sorting}>
            <Column id="item">Item</Column>
          </Header>
          <Body>
            {showingItems.map(({ id, item }) => (
              <Row key={id} className="has-aria-[current=true]:bg-muted">
                <Cell>
                  <Link
                    to={`?${withParams(params, { order: id })}`}
                    data-opens={id}
                    aria-current={id === openId}
                    onClick={(event) => onRowClick(event, id)}
                    className="rounded-xs font-medium wrap-anywhere text-primary outline-offset-2 outline-ring hover:underline focus-visible:outline-2"
                  >
                    {item}
                  </Link>
                </Cell>
              </Row>
            ))}
          </Body>
        </Table>
        {error && <Failure message={error.message} onRetry={refetch} />}
        {!error && showingItems.length === 0 && (
          <p className="p-3 text-muted-foreground">
            {data?.total === 0 && !isStale ? "No orders match." : "Loading the orders…"}
          </p>
        )}
      </div>
      <div className="flex min-h-8 flex-wrap items-center justify-between @max-md:min-h-13">
        <div>{data && <Stats {...stats} />}</div>
        {(data || error) && <Paging {...paging} />}
      </div>
    </DrawerLayout>
  );
}
