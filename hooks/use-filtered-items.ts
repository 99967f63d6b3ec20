import { useMemo, useState } from "react";
import type { AnyColumns, Columns } from "../lib/table/columns";
import type { TableKey } from "../lib/table/keys";
import { createSearch, type IndexedFilter } from "../lib/table/search";
import { isSameList, useSame } from "./table-state/use-same";
import type { Control } from "./use-controllable-state";
import { useStableCallback } from "./use-stable-callback";

// Options for a wider item type, such as a plain `FilteringOptions`, have to fit too. TypeScript
// allows that for a method's callback only if the callback's type has a member, such as `name`.
type ItemTest<Item> = { (item: Item): boolean; name: string };

export interface FilteringOptions<Item = unknown, Name extends string = never> {
  /** For any key, the `text` to search. */
  columns?: Columns<Item, Name>;
  /** Keeps the text in your own state. Pass a `[value, setValue]` pair, as from `useState`. */
  control?: Control<string>;
  /** An index of the items. `useTable` passes one for its `searchIndex` option. */
  indexedFilter?(items: readonly Item[], word: string, hasWord: ItemTest<Item>): unknown[];
}

export interface Filtering {
  /** The text, as it was typed. */
  filterText: string;
  /** Searches for this text. */
  setFilterText: (text: string) => void;
}

export interface FilteredItems<Item> extends Filtering {
  /** The items that match, in their input order. */
  filteredItems: readonly Item[];
}

/**
 * Keeps the items in which every typed word appears in one of `keys` (without them, in any field).
 * Case and accents do not matter, and the text is never treated as a regular expression.
 *
 * @param items The list to search.
 * @param keys The fields, paths or columns to read. Default: all of them.
 * @example
 * const { filteredItems, filterText, setFilterText } = useFilteredItemsByText(users, ["name"]);
 */
export function useFilteredItemsByText<Item, Name extends string = never>(
  items: readonly Item[],
  keys?: readonly TableKey<NoInfer<Item>, NoInfer<Name>>[],
  { columns, control, indexedFilter }: FilteringOptions<NoInfer<Item>, Name> = {},
): FilteredItems<Item> {
  const ownState = useState("");
  const [filterText, setText] = control ?? ownState;

  // Keys written inline are a new array on each render.
  const sameKeys = useSame(keys, (a, b) => !!a && !!b && isSameList(a, b));
  const search = useMemo(
    () =>
      createSearch(
        items,
        sameKeys,
        columns as AnyColumns<Item>,
        indexedFilter as IndexedFilter<Item>,
      ),
    [items, sameKeys, columns, indexedFilter],
  );
  const filteredItems = useMemo(() => search(filterText), [search, filterText]);

  const setFilterText = useStableCallback((text: string): void => setText(() => text));
  return { filteredItems, filterText, setFilterText };
}
