import { useMemo, useState } from "react";
import { orderByRank, rankColumn, type SortDir } from "../lib/table/sort";
import type { Control } from "./use-controllable-state";

/** The name of one of an item's fields. */
export type KeyOf<Item> = keyof Item & string;

export interface SortState<Item> {
  /** Without one, items keep their input order. */
  sortKey?: KeyOf<Item> | null;
  sortDir: SortDir;
}

export interface SortingOptions<Item> extends Partial<SortState<Item>> {
  /** Whose alphabet to sort by. Default "en", never the machine's, so server and browser agree. */
  locale?: string;
  /** Keeps the sort in the caller's state instead of the hook's own. */
  control?: Control<SortState<Item>>;
}

export interface Sorting<Item> {
  sortKey: KeyOf<Item> | undefined;
  sortDir: SortDir;
  /** A new key starts ascending; the same key flips. */
  onSort: (key: KeyOf<Item>) => void;
}

/**
 * Sorts a copy of `items` as a reader expects: text by locale, numbers by value, blanks last, ties
 * in input order. `sortKey` and `sortDir` are where it starts.
 *
 * @example
 * const { sortedItems, onSort } = useSortedItems(users, { sortKey: "name" });
 */
export function useSortedItems<Item>(
  items: readonly Item[],
  { locale = "en", control, ...initial }: SortingOptions<NoInfer<Item>> = {},
): Sorting<Item> & { sortedItems: readonly Item[] } {
  const own = useState<SortState<Item>>({ ...initial, sortDir: initial.sortDir ?? "asc" });
  const [{ sortKey, sortDir }, setSort] = control ?? own;

  // Two memos, so that flipping the direction compares nothing.
  const ranks = useMemo(
    () => (sortKey ? rankColumn(items, sortKey, locale) : null),
    [items, sortKey, locale],
  );
  const sortedItems = useMemo(
    () => (ranks ? orderByRank(items, ranks, sortDir) : items),
    [items, ranks, sortDir],
  );

  const onSort = (key: KeyOf<Item>): void =>
    setSort((previous) => ({
      sortKey: key,
      sortDir: previous.sortKey === key && previous.sortDir === "asc" ? "desc" : "asc",
    }));

  return { sortedItems, sortKey: sortKey ?? undefined, sortDir, onSort };
}
