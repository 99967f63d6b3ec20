"use client";

import { useMemo } from "react";
import type { AnyColumns, Columns } from "../lib/table/columns";
import { activeFilters, filterItems } from "../lib/table/filter";
import type { Filters, TableKey } from "../lib/table/keys";
import type { SortDir } from "../lib/table/sort";
import type { TableResult, TableState } from "./table-state/types";
import { useKeyCheck } from "./table-state/use-key-check";
import { isSameList, useSame } from "./table-state/use-same";
import { toStats, useTableState } from "./table-state/use-table-state";
import { useFilteredItemsByText } from "./use-filtered-items";
import { useRowPaging } from "./use-paging";
import { useSortedItems } from "./use-sorting";

export type { Column, Columns } from "../lib/table/columns";
export type { Filters, TableKey } from "../lib/table/keys";
export type { TableFiltering, TableResult, TableState, TableStats } from "./table-state/types";

export interface TableOptions<Item, Name extends string = never> {
  /** The key to sort by at first. Without one, rows keep their input order. */
  sortKey?: TableKey<Item, NoInfer<Name>> | null;
  /** The direction at first. Default: "asc". */
  sortDir?: SortDir;
  /** The filters at first. */
  filters?: Filters<Item, NoInfer<Name>>;
  /** The keys that the search reads. Default: every field and column. */
  filterKeys?: readonly TableKey<Item, NoInfer<Name>>[];
  /** For any key, the `value` to sort and filter by, and the `text` to search. */
  columns?: Columns<Item, Name>;
  /** Rows on a page. Default: all of them. */
  pageSize?: number;
  /** Whose alphabet and number format to sort by. Default: "en". */
  locale?: string;
  /** Pass it to own the state yourself, as a URL does. */
  state?: TableState<Item, NoInfer<Name>>;
  /** Called once for each action, with the next state. */
  onStateChange?: (next: TableState<Item, NoInfer<Name>>) => void;
}

const NONE: never[] = [];

/**
 * Sorts, filters and pages a list. Each group in the result fits the props of one `Table` part.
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
  const { sort, text, page, filtering } = useTableState<Item, Name>(
    { sortKey, sortDir, filterText: "", filters: options.filters, page: 1 },
    options.state,
    options.onStateChange,
  );
  const source: readonly Item[] = items ?? NONE;
  const { filters } = filtering;
  const anyColumns: AnyColumns<Item> | undefined = columns;
  const searched = filterKeys?.filter((key) => !anyColumns?.[key]?.text) ?? NONE;
  useKeyCheck(source, [...activeFilters(filters).map(([key]) => key), ...searched], anyColumns);

  // The search reads rows as they lie in memory, which is several times faster than in sorted order.
  const passing = useMemo(
    () => filterItems(source, filters, anyColumns),
    [source, filters, anyColumns],
  );
  const { filteredItems } = useFilteredItemsByText(passing, filterKeys, { columns, control: text });
  const { sortedItems, ...sorting } = useSortedItems(filteredItems, {
    source,
    columns,
    locale,
    control: sort,
  });

  const total = sortedItems.length;
  const { paging, offset, size } = useRowPaging(items && total, pageSize, page);
  const showingItems = useSame(sortedItems.slice(offset, offset + size), isSameList);
  const stats = toStats(offset, showingItems.length, total, source.length);

  return { showingItems, sorting, filtering, paging, stats };
}
