import { useMemo, useState } from "react";
import type { AnyColumns, Columns } from "../lib/table/columns";
import type { SortDir, TableKey } from "../lib/table/keys";
import { narrowRanks, orderByRank, rankColumn } from "../lib/table/sort";
import {
  toSorting,
  useStableSorting,
  type Sorting,
  type SortState,
} from "./table-state/sort-state";
import { useKeyCheck } from "./table-state/use-key-check";
import type { Control } from "./use-controllable-state";

export { toSorting, type Sorting, type SortState };

/** The name of one of an item's fields. */
export type KeyOf<Item> = keyof Item & string;

export interface SortingOptions<Item, Name extends string = never> {
  /** The initial sort key. Without one, items keep their input order. */
  sortKey?: TableKey<Item, NoInfer<Name>> | null;
  /** The initial sort direction. Default: "asc". */
  sortDir?: SortDir;
  /** For any key, the `value` to sort by. */
  columns?: Columns<Item, Name>;
  /** The locale to sort in. It is never the machine's, so the server and the browser agree. Default: "en". */
  locale?: string;
  /** The list that `items` was filtered from. Pass it so that filtering does not sort again. */
  source?: readonly Item[];
  /** Keeps the sort in your own state. Pass a `[value, setValue]` pair, as from `useState`. */
  control?: Control<SortState<Item, NoInfer<Name>>>;
}

export interface SortedItems<Item, Name extends string = never> extends Sorting<Item, Name> {
  /** The items in order. */
  sortedItems: readonly Item[];
}

/**
 * Sorts a copy of `items` as users expect: text by locale, numbers by value, blanks last, and
 * ties in input order.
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
  const sorting = useStableSorting<Item, Name>(control ?? own);
  const { sortKey, sortDir } = sorting;
  const anyColumns: AnyColumns<Item> | undefined = columns;
  useKeyCheck(source, sortKey ? [sortKey] : [], anyColumns);

  // Ranking is the slow step. It has its own memo, so a new direction or filter does not repeat it.
  const column = sortKey && (anyColumns?.[sortKey]?.value ?? sortKey);
  const ranks = useMemo(
    () => (column ? rankColumn(source, column, locale) : null),
    [source, column, locale],
  );
  const sortedItems = useMemo(() => {
    if (!column || !ranks) return items;
    // A fuzzy search reorders or copies the items, and then they need ranks of their own.
    const itemRanks = narrowRanks(ranks, source, items) ?? rankColumn(items, column, locale);
    return orderByRank(items, itemRanks, sortDir);
  }, [items, source, ranks, column, locale, sortDir]);

  return { sortedItems, ...sorting };
}
