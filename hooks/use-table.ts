"use client";

import { useControllableState } from "./use-controllable-state";
import { useFilteredItemsByText, type Filtering } from "./use-filtered-items";
import { rowsPerPage, usePagedItems, type Paging } from "./use-paging";
import { useSortedItems, type KeyOf, type Sorting, type SortState } from "./use-sorting";

export interface TableState<Item> extends SortState<Item> {
  filterText: string;
  page: number;
}

export interface TableOptions<Item> extends Partial<SortState<Item>> {
  /** The fields that the search reads. Default: all of them. */
  filterKeys?: readonly KeyOf<Item>[];
  /** Without one, all rows show. */
  pageSize?: number;
  /** Default "en". */
  locale?: string;
  /** Pass it to own the state yourself, as a URL does. */
  state?: TableState<Item>;
  /** Called once for each action, with the next state. */
  onStateChange?: (next: TableState<Item>) => void;
}

export interface TableStats {
  /** The first and last row showing, from 1. Both are 0 when there is none. */
  start: number;
  end: number;
  /** Rows left by the filter. */
  totalItems: number;
  unfilteredItems: number;
}

export interface TableResult<Item> {
  showingItems: Item[];
  sorting: Sorting<Item>;
  filtering: Filtering;
  paging: Paging;
  stats: TableStats;
}

/**
 * Sorts, filters and pages a list. Each group in the result fits the props of one `Table` part.
 *
 * @example
 * const { showingItems, sorting, paging } = useTable(users, { sortKey: "name", pageSize: 10 });
 * <Table.Header {...sorting}>…</Table.Header>
 * <Table.Paging {...paging} onChange={paging.goTo} />
 */
export function useTable<Item>(
  items: readonly Item[],
  options: TableOptions<NoInfer<Item>> = {},
): TableResult<Item> {
  const { sortKey, sortDir = "asc", filterKeys, pageSize, locale } = options;
  const [state, update, correct] = useControllableState<TableState<Item>>(
    { sortKey, sortDir, filterText: "", page: 1 },
    options.state,
    options.onStateChange,
  );

  // Sorting comes first so that typing never sorts. A new sort or filter goes to page 1.
  const { sortedItems, ...sorting } = useSortedItems(items, {
    locale,
    control: [state, (change) => update((last) => ({ ...last, ...change(last), page: 1 }))],
  });
  const { filteredItems, ...filtering } = useFilteredItemsByText(sortedItems, filterKeys, {
    control: [state.filterText, (change) => update((last) => withFilter(last, change))],
  });
  const [showingItems, paging] = usePagedItems(filteredItems, pageSize, {
    control: [state.page, (change) => update((last) => ({ ...last, page: change(last.page) }))],
  });

  // Forget a page that has gone. A controlled page is the caller's: its rows may still be loading.
  if (!options.state && state.page !== paging.currentPage) {
    correct({ ...state, page: paging.currentPage });
  }

  const skipped = (paging.currentPage - 1) * rowsPerPage(pageSize, filteredItems.length);
  const stats: TableStats = {
    start: showingItems.length > 0 ? skipped + 1 : 0,
    end: skipped + showingItems.length,
    totalItems: filteredItems.length,
    unfilteredItems: items.length,
  };

  return { showingItems, sorting, filtering, paging, stats };
}

function withFilter<Item>(
  state: TableState<Item>,
  change: (text: string) => string,
): TableState<Item> {
  const filterText = change(state.filterText);
  return filterText === state.filterText ? state : { ...state, filterText, page: 1 };
}
