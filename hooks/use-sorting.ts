import { useMemo, useState } from "react";
import type { AnyColumns, Columns } from "../lib/table/columns";
import type { TableKey } from "../lib/table/keys";
import { narrowRanks, orderByRank, rankColumn, type SortDir } from "../lib/table/sort";
import { useKeyCheck } from "./table-state/use-key-check";
import type { Control } from "./use-controllable-state";

/** The name of one of an item's fields. */
export type KeyOf<Item> = keyof Item & string;

export interface SortState<Item, Name extends string = never> {
  /** The key to sort by. Without one, items keep their input order. */
  sortKey?: TableKey<Item, Name> | null;
  /** "asc" or "desc". */
  sortDir: SortDir;
}

export interface SortingOptions<Item, Name extends string = never> {
  /** The key to sort by at first. Without one, items keep their input order. */
  sortKey?: TableKey<Item, NoInfer<Name>> | null;
  /** The direction at first. Default: "asc". */
  sortDir?: SortDir;
  /** For any key, the `value` to sort by. */
  columns?: Columns<Item, Name>;
  /** Whose alphabet to sort by; never the machine's, so server and browser agree. Default: "en". */
  locale?: string;
  /** The list that `items` was filtered from, in order. It is ranked once for every filter. */
  source?: readonly Item[];
  /** Keeps the sort in the caller's state instead of the hook's own. */
  control?: Control<SortState<Item, NoInfer<Name>>>;
}

export interface Sorting<Item, Name extends string = never> {
  /** The key that the items are sorted by, if any. */
  sortKey: TableKey<Item, Name> | undefined;
  /** "asc" or "desc". */
  sortDir: SortDir;
  /** A new key starts ascending; the same key flips. */
  onSort: (key: TableKey<Item, Name>) => void;
}

export interface SortedItems<Item, Name extends string = never> extends Sorting<Item, Name> {
  /** The items in order. */
  sortedItems: readonly Item[];
}

/**
 * Sorts a copy of `items` as a reader expects: text by locale, numbers by value, blanks last, ties
 * in input order.
 *
 * @param items The list, which is never changed.
 * @example
 * const { sortedItems, onSort } = useSortedItems(orders, { sortKey: "customer.name" });
 */
export function useSortedItems<Item, Name extends string = never>(
  items: readonly Item[],
  {
    locale = "en",
    columns,
    source = items,
    control,
    ...initial
  }: SortingOptions<NoInfer<Item>, Name> = {},
): SortedItems<Item, Name> {
  const own = useState<SortState<Item, Name>>({ ...initial, sortDir: initial.sortDir ?? "asc" });
  const sorting = toSorting<Item, Name>(control ?? own);
  const { sortKey, sortDir } = sorting;
  const anyColumns: AnyColumns<Item> | undefined = columns;
  useKeyCheck(source, sortKey ? [sortKey] : [], anyColumns);

  // Two memos, so that neither a flip nor a filter compares anything.
  const column = sortKey && (anyColumns?.[sortKey]?.value ?? sortKey);
  const ranks = useMemo(
    () => (column ? rankColumn(source, column, locale) : null),
    [source, column, locale],
  );
  const sortedItems = useMemo(
    () => (ranks ? orderByRank(items, narrowRanks(ranks, source, items), sortDir) : items),
    [items, source, ranks, sortDir],
  );

  return { sortedItems, ...sorting };
}

/**
 * A sort's state as the props of a header.
 *
 * @internal
 */
export function toSorting<Item, Name extends string>([state, setSort]: Control<
  SortState<Item, Name>
>): Sorting<Item, Name> {
  const onSort = (key: TableKey<Item, Name>): void =>
    setSort((previous) => ({
      sortKey: key,
      sortDir: previous.sortKey === key && previous.sortDir === "asc" ? "desc" : "asc",
    }));
  return { sortKey: state.sortKey ?? undefined, sortDir: state.sortDir, onSort };
}
