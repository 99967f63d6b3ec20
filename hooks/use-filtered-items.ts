import { useMemo, useState } from "react";
import { createSearch } from "../lib/table/search";
import type { Control } from "./use-controllable-state";

export interface FilteringOptions {
  /** Keeps the text in the caller's state instead of the hook's own. */
  control?: Control<string>;
}

export interface Filtering {
  filterText: string;
  setFilterText: (text: string) => void;
}

/**
 * Keeps the items in which every typed word appears in one of `keys` (without them, in any field).
 * Case and accents do not matter, and the text is never a pattern.
 *
 * @example
 * const { filteredItems, filterText, setFilterText } = useFilteredItemsByText(users, ["name"]);
 */
export function useFilteredItemsByText<Item>(
  items: readonly Item[],
  keys?: readonly (keyof NoInfer<Item> & string)[],
  { control }: FilteringOptions = {},
): Filtering & { filteredItems: readonly Item[] } {
  const own = useState("");
  const [filterText, setText] = control ?? own;

  // Keys written inline are a new array on each render; as JSON they compare by value.
  const keysJson = keys && JSON.stringify(keys);
  const search = useMemo(
    () => createSearch(items, keysJson ? (JSON.parse(keysJson) as (keyof Item)[]) : undefined),
    [items, keysJson],
  );
  const filteredItems = useMemo(() => search(filterText), [search, filterText]);

  return { filteredItems, filterText, setFilterText: (text) => setText(() => text) };
}
