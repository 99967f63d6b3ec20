import type { SortDir, TableKey } from "../../lib/table/keys";
import type { Control } from "../use-controllable-state";
import { useStableCallback } from "../use-stable-callback";

export interface SortState<Item, Name extends string = never> {
  /** The key to sort by. Without one, items keep their input order. */
  sortKey?: TableKey<Item, Name> | null;
  /** "asc" or "desc". */
  sortDir: SortDir;
}

export interface Sorting<Item, Name extends string = never> {
  /** The key that the items are sorted by, if any. */
  sortKey: TableKey<Item, Name> | undefined;
  /** "asc" or "desc". */
  sortDir: SortDir;
  /** Sorts by a key. A new key starts ascending, and the same key flips the direction. */
  onSort: (key: TableKey<Item, Name>) => void;
}

/**
 * Turns sort state into the props for a table header.
 *
 * @internal
 */
export function toSorting<Item, Name extends string>(
  control: Control<SortState<Item, Name>>,
): Sorting<Item, Name> {
  const [state, update] = control;
  function onSort(key: TableKey<Item, Name>): void {
    update((previous) => {
      const isAscending = previous.sortKey === key && previous.sortDir === "asc";
      return { sortKey: key, sortDir: isAscending ? "desc" : "asc" };
    });
  }
  return { sortKey: state.sortKey ?? undefined, sortDir: state.sortDir, onSort };
}

/** `toSorting`, with an `onSort` that keeps its identity. */
export function useStableSorting<Item, Name extends string>(
  control: Control<SortState<Item, Name>>,
): Sorting<Item, Name> {
  const sorting = toSorting(control);
  return { ...sorting, onSort: useStableCallback(sorting.onSort) };
}
