"use client";

import { useMemo, useState, type ChangeEvent, type ComponentProps } from "react";
import { isSameValue } from "../lib/hookboard/same-value";
import { useSelection, type SelectionResult } from "./use-selection";

type CheckboxProps = ComponentProps<"input">;

/** A selection as a bulk endpoint takes it. */
export interface BulkSelection<Item> {
  /** "include" means only `items`. "exclude" means all that match the scope, except `items`. */
  type: "include" | "exclude";
  /** The rows that the user picked, or took out of "all". */
  items: Item[];
}

export interface BulkSelectionOptions {
  /** The search and the filters that "all" refers to. It is compared by value. */
  scope: unknown;
  /** How many rows match the scope, if you know. */
  total?: number;
}

type Shared =
  "isSelected" | "toggle" | "isAllSelected" | "isSomeSelected" | "getItemProps" | "getAllProps";

export interface BulkSelectionResult<Item> extends Pick<SelectionResult<Item>, Shared> {
  /** What to send to your API, together with the scope. */
  selection: BulkSelection<Item>;
  /** How many rows are selected. It is undefined for "all" with no `total`. */
  count: number | undefined;
  /** Selects every row that matches the scope, loaded or not, in place of what was selected. */
  selectAllMatching: () => void;
  /** Deselects everything. */
  clear: () => void;
  /** Selects the rows on screen. If they are all selected, it deselects them, and ends "all". */
  toggleAll: () => void;
}

/**
 * Row selection that can also mean "all that match, except these", for a bulk action on more rows
 * than have been loaded. "All" ends when the search or the filters change.
 *
 * @param items The items on screen.
 * @param getId Returns an item's unique, stable id.
 * @example
 * const scope = { filterText, filters };
 * const { selection, selectAllMatching, getItemProps } = useBulkSelection(rows, getId, { scope });
 * await refund({ scope, type: selection.type, ids: selection.items.map(getId) });
 */
export function useBulkSelection<Item, Id>(
  items: readonly Item[] | undefined,
  getId: (item: Item) => Id,
  { scope, total }: BulkSelectionOptions,
): BulkSelectionResult<Item> {
  const included = useSelection(items, getId);
  const excluded = useSelection(items, getId);
  const [all, setAll] = useState<{ scope: unknown } | null>(null);
  // During render, so that no render pairs "all" with a scope that the user did not choose it for.
  if (all && !isSameValue(all.scope, scope)) setAll(null);
  const isAll = all !== null;
  // The rows that a click changes: the selected ones or, under "all", those that are left out.
  const marked = isAll ? excluded : included;

  function startOver(next: typeof all): void {
    setAll(next);
    included.clear();
    excluded.clear();
  }
  const clear = (): void => startOver(null);

  const onScreen = items ?? [];
  const isSelected = (item: Item): boolean => marked.isSelected(item) !== isAll;
  const isAllSelected = onScreen.length > 0 && onScreen.every(isSelected);
  const { isSomeSelected, selectedItems } = marked;

  function toggleAll(): void {
    if (!isAll) marked.toggleAll();
    else if (isAllSelected) clear();
    else marked.deselect(onScreen);
  }

  function getAllProps(ownProps: CheckboxProps = {}): CheckboxProps {
    function onChange(event: ChangeEvent<HTMLInputElement>): void {
      ownProps.onChange?.(event);
      if (!event.nativeEvent.defaultPrevented && !event.defaultPrevented) toggleAll();
    }
    return { ...marked.getAllProps(ownProps), checked: isAllSelected, onChange };
  }

  const selection = useMemo(
    (): BulkSelection<Item> => ({ type: isAll ? "exclude" : "include", items: selectedItems }),
    [isAll, selectedItems],
  );
  const countOfAll = total === undefined ? undefined : Math.max(0, total - selectedItems.length);

  return {
    selection,
    count: isAll ? countOfAll : selectedItems.length,
    selectAllMatching: () => startOver({ scope }),
    clear,
    isSelected,
    toggle: marked.toggle,
    toggleAll,
    isAllSelected,
    isSomeSelected,
    getItemProps: (item, ownProps) => ({
      ...marked.getItemProps(item, ownProps),
      checked: isSelected(item),
    }),
    getAllProps,
  };
}
