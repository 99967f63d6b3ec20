"use client";

import { useEffect, useRef, useState } from "react";
import { usePagedRows } from "./table-state/paging";
import { useStableSorting } from "./table-state/sort-state";
import type { TableResult, TableState, TableStats } from "./table-state/types";
import { useRowsOrigin } from "./table-state/use-rows-origin";
import { isSameList, useSame } from "./table-state/use-same";
import { toRange, useTableState } from "./table-state/use-table-state";

export { pageAfterResize } from "../lib/table/pages";
export type { TableResult, TableState } from "./table-state/types";

export interface ServerPage<Item> {
  /** The rows on one page. */
  items: readonly Item[];
  /** How many rows match, across all pages. */
  total: number;
  /** How many rows come before these. Default: worked out from the page that asked for them. */
  offset?: number;
  /** How many rows there are without the search and the filters. Default: `total`. */
  unfilteredTotal?: number;
}

export interface ServerTableOptions<Item, Name extends string = never> {
  /** The sort, search, filters and page. Build your query from it. */
  state: TableState<Item, NoInfer<Name>>;
  /** Called once for each action, with the next state. It may return a promise. */
  onStateChange: (next: TableState<Item, Name>) => void;
  /** Called to correct a page that does not exist. Use `router.replace`. Default: `onStateChange`. */
  onStateReplace?: (next: TableState<Item, Name>) => void;
  /** The number of rows on a full page. Use the same number in your query. */
  pageSize: number;
  /** True while `page` belongs to an earlier `state`, as TanStack Query's `isPlaceholderData` is. */
  isStale?: boolean;
}

/**
 * `useTable` for rows that a server sorts, filters and paginates. It fetches nothing: you build a
 * query from `state` and pass in the response. Its result fits the same `Table` parts.
 *
 * @param page The server's response, or undefined while it loads.
 * @example
 * const [state, setState] = useState<TableState<Order>>({ sortDir: "asc", filterText: "", page: 1 });
 * const { data, isPlaceholderData: isStale } = useQuery({
 *   queryKey: ["orders", state],
 *   queryFn: () => fetchOrders(state),
 *   placeholderData: keepPreviousData,
 * });
 * const table = useServerTable(data, { state, onStateChange: setState, pageSize: 20, isStale });
 */
export function useServerTable<Item, Name extends string = never>(
  page: ServerPage<Item> | undefined,
  options: ServerTableOptions<NoInfer<Item>, Name>,
): TableResult<Item, Name> {
  const { state, onStateChange, onStateReplace = onStateChange, pageSize, isStale } = options;

  const [actionCount, setActionCount] = useState(0);
  const controls = useTableState<Item, Name>(state, state, (next) => {
    setActionCount((count) => count + 1);
    return onStateChange(next);
  });
  const { filtering } = controls;
  const sorting = useStableSorting(controls.sort);
  // The total of earlier rows says nothing about which pages exist now.
  const total = isStale ? undefined : page?.total;
  const { paging, offset } = usePagedRows(total, pageSize, controls.page);
  const showingItems = useSame([...(page?.items ?? [])], isSameList);

  // The rows may not be those that `state` asks for, and the counts have to describe the rows.
  const search = useSame([state.filterText, controls.filters], isSameList);
  const view = { search, sort: `${sorting.sortKey} ${sorting.sortDir}`, offset };
  const origin = useRowsOrigin(page, view, {
    isStale,
    actionCount,
    isPending: filtering.isPending,
  });
  const stats = toStats(page, toRange(page?.offset ?? origin.offset, showingItems.length));

  const isPastEnd = page && origin.isTotalCurrent && state.page > paging.currentPage;
  const goToLastPage = (): void => onStateReplace({ ...state, page: paging.currentPage });
  useOnce(isPastEnd && !filtering.isPending ? goToLastPage : null, [search, state.page, offset]);

  return { showingItems, sorting, filtering, paging, stats };
}

function toStats(
  page: ServerPage<unknown> | undefined,
  range: Pick<TableStats, "start" | "end">,
): TableStats {
  const totalItems = page?.total ?? 0;
  const stats = { ...range, totalItems, unfilteredItems: page?.unfilteredTotal ?? totalItems };
  return page ? stats : { ...stats, isLoading: true };
}

/** Calls `callback`, if there is one, only once until `keys` change. StrictMode cannot repeat it. */
function useOnce(callback: (() => void) | null, keys: unknown[]): void {
  const currentKeys = useSame(keys, isSameList);
  const handledKeys = useRef<unknown[]>(null);
  useEffect(() => {
    if (!callback || handledKeys.current === currentKeys) return;
    handledKeys.current = currentKeys;
    callback();
  });
}
