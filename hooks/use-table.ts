"use client";

import { useMemo } from "react";
import type { AnyColumns, Columns } from "../lib/table/columns";
import { filterItems } from "../lib/table/filter";
import { activeFilters } from "../lib/table/filter-state";
import type { Filters, SortDir, TableKey } from "../lib/table/keys";
import { usePagedRows } from "./table-state/paging";
import type { TableResult, TableState, TableStats } from "./table-state/types";
import { useKeyCheck } from "./table-state/use-key-check";
import { isSameList, useSame } from "./table-state/use-same";
import { useSearchIndex } from "./table-state/use-search-index";
import { toRange, useTableState } from "./table-state/use-table-state";
import { useFilteredItemsByText } from "./use-filtered-items";
import { useSortedItems } from "./use-sorting";

export type { Column, Columns } from "../lib/table/columns";
export type { Filters, TableKey } from "../lib/table/keys";
export type { TableFiltering, TableResult, TableState, TableStats } from "./table-state/types";

export interface TableOptions<Item, Name extends string = never> {
  /** The initial sort key. Without one, rows keep their input order. */
  sortKey?: TableKey<Item, NoInfer<Name>> | null;
  /** The initial sort direction. Default: "asc". */
  sortDir?: SortDir;
  /** The initial filters: for each key, the values that a row may have. */
  filters?: Filters<Item, NoInfer<Name>>;
  /** The keys to search in. Default: every field and column. */
  filterKeys?: readonly TableKey<Item, NoInfer<Name>>[];
  /** Prepares each row's text in idle time, for fast searches of many rows. Default: false. */
  searchIndex?: boolean;
  /** For any key, the `value` to sort and filter by, and the `text` to search. */
  columns?: Columns<Item, Name>;
  /** The number of rows on a page. Default: all of them. */
  pageSize?: number;
  /** The locale whose alphabet and number format are used for sorting. Default: "en". */
  locale?: string;
  /** Makes the table controlled, so that you can keep its state in the URL, for example. */
  state?: TableState<Item, NoInfer<Name>>;
  /** Called once for each action, with the next state. It may return a promise. */
  onStateChange?: (next: TableState<Item, NoInfer<Name>>) => void;
}

const NONE: never[] = [];

/**
 * Sorts, filters and paginates a list. Each group in the result fits the props of one `Table` part.
 *
 * @param items All the rows, or undefined while they load.
 * @example
 * const { showingItems, sorting, paging } = useTable(users, { sortKey: "name", pageSize: 10 });
 * <Table.Header {...sorting}>…</Table.Header>
 * <Table.Paging {...paging} />
 */
export function useTable<Item, Name extends string = never>(
  items: readonly Item[] | undefined,
  options: TableOptions<NoInfer<Item>, Name> = {},
): TableResult<Item, Name> {
  const { sortKey, sortDir = "asc", filterKeys, columns, pageSize, locale } = options;
  const { sort, text, page, filters, filtering } = useTableState<Item, Name>(
    { sortKey, sortDir, filterText: "", filters: options.filters, page: 1 },
    options.state,
    options.onStateChange,
  );
  const source: readonly Item[] = items ?? NONE;
  const anyColumns: AnyColumns<Item> | undefined = columns;

  const filteredKeys = activeFilters(filters).map(([key]) => key);
  const searchedKeys = filterKeys?.filter((key) => !anyColumns?.[key]?.text) ?? NONE;
  useKeyCheck(source, [...filteredKeys, ...searchedKeys], anyColumns);

  // Filter and search before sorting: rows in their input order are several times faster to read.
  const passing = useMemo(
    () => filterItems(source, filters, anyColumns),
    [source, filters, anyColumns],
  );
  const indexedFilter = useSearchIndex(
    options.searchIndex === true,
    source,
    filterKeys,
    anyColumns,
  );
  const { filteredItems } = useFilteredItemsByText(passing, filterKeys, {
    columns,
    control: text,
    indexedFilter,
  });
  const { sortedItems, ...sorting } = useSortedItems(filteredItems, {
    source,
    columns,
    locale,
    control: sort,
  });

  const totalItems = sortedItems.length;
  const { paging, offset, size } = usePagedRows(items && totalItems, pageSize, page);
  const showingItems = useSame(sortedItems.slice(offset, offset + size), isSameList);
  const range = toRange(offset, showingItems.length);
  const stats: TableStats = { ...range, totalItems, unfilteredItems: source.length };
  if (!items) stats.isLoading = true;

  return { showingItems, sorting, filtering, paging, stats };
}
