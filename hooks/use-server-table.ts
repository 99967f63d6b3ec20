"use client";

import { useEffect, useRef } from "react";
import type { TableResult, TableState } from "./table-state/types";
import { isSameList, useSame } from "./table-state/use-same";
import { toStats, useTableState } from "./table-state/use-table-state";
import { useRowPaging } from "./use-paging";
import { toSorting } from "./use-sorting";

export { pageAfterResize } from "../lib/table/pages";
export type { TableResult, TableState } from "./table-state/types";

export interface ServerPage<Item> {
  /** The rows of one page. */
  items: readonly Item[];
  /** How many rows match, on all pages. */
  total: number;
  /** Rows before these. It keeps the counts true while an earlier page still shows. */
  offset?: number;
  /** Rows before the search and the filters. Default: `total`. */
  unfilteredTotal?: number;
}

export interface ServerTableOptions<Item, Name extends string = never> {
  /** The view. Make your query from it. */
  state: TableState<Item, NoInfer<Name>>;
  /** Called once for each action, with the next state. */
  onStateChange: (next: TableState<Item, Name>) => void;
  /** Rows on a full page, as you ask the server for them. */
  pageSize: number;
}

/**
 * `useTable` for rows that a server sorts, filters and pages. It fetches nothing: make a query from
 * `state`, and pass its answer, or undefined while there is none. The same parts fit its result.
 *
 * @param page The server's answer, or undefined while there is none.
 * @example
 * const [state, setState] = useState<TableState<Order>>({ sortDir: "asc", filterText: "", page: 1 });
 * const { data } = useQuery({ queryKey: ["orders", state], queryFn: () => fetchOrders(state) });
 * const table = useServerTable(data, { state, onStateChange: setState, pageSize: 20 });
 */
export function useServerTable<Item, Name extends string = never>(
  page: ServerPage<Item> | undefined,
  { state, onStateChange, pageSize }: ServerTableOptions<NoInfer<Item>, Name>,
): TableResult<Item, Name> {
  const controls = useTableState<Item, Name>(state, state, onStateChange);
  const { filtering } = controls;
  const { paging, offset } = useRowPaging(page?.total, pageSize, controls.page);
  const showingItems = useSame([...(page?.items ?? [])], isSameList);

  // Rows that are kept on screen while another search loads carry the total of their own search.
  const search = useSame([filtering.filterText, filtering.filters], isSameList);
  const answer = useRef({ items: page?.items, search });
  const overshoot = useSame([search, state.page, paging.currentPage], isSameList);
  const reported = useRef<unknown>(null);
  useEffect(() => {
    if (page?.items !== answer.current.items) answer.current = { items: page?.items, search };
    const isPastEnd = page && answer.current.search === search && state.page > paging.currentPage;
    if (!isPastEnd || reported.current === overshoot) return;
    reported.current = overshoot;
    paging.goTo(paging.currentPage);
  });

  const total = page?.total ?? 0;
  const unfiltered = page?.unfilteredTotal ?? total;
  const stats = toStats(page?.offset ?? offset, showingItems.length, total, unfiltered);
  return { showingItems, sorting: toSorting(controls.sort), filtering, paging, stats };
}
