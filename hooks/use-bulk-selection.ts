"use client";

import { useMemo, useState, type ComponentProps } from "react";
import { assignRef } from "../lib/hookboard/assign-ref";
import { copyValue, isSameValue } from "../lib/hookboard/same-value";
import { useStableActions } from "./stable-actions";
import {
  isSelectedIn,
  NOTHING,
  selectExactly,
  setScreenSelected,
  setSelected,
  unmark,
  type BulkState,
} from "./table-state/bulk-state";
import { findRange, hasShiftKey, type ToggleEvent } from "./table-state/shift-range";
import { useNewest } from "./table-state/use-selected-items";
import { toCheckbox, type SelectionResult } from "./use-selection";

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
  /** Selects these rows. Under "all", they are no longer left out. */
  select: (items: readonly Item[]) => void;
  /** Deselects these rows. Under "all", they are left out. */
  deselect: (items: readonly Item[]) => void;
  /** Ends "all" and selects exactly these rows, such as those that a bulk action failed on. */
  selectOnly: (items: readonly Item[]) => void;
  /** Takes rows that no longer exist or match out of `selection.items`, in either mode. */
  forget: (items: readonly Item[]) => void;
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
  type State = BulkState<Item, Id>;
  const [state, setState] = useState<State>(NOTHING);
  // During render, so that no render pairs "all" with a scope that the user did not choose it for.
  if (state.all && !isSameValue(state.all.scope, scope)) setState(NOTHING);

  const byId = (some: readonly Item[]): Map<Id, Item> =>
    new Map(some.map((item) => [getId(item), item]));
  const onScreen = byId(items ?? []);

  const isScreenSelected = (now: State): boolean =>
    onScreen.size > 0 && [...onScreen.keys()].every((id) => isSelectedIn(now, id));
  const isSelected = (item: Item): boolean => isSelectedIn(state, getId(item));
  const isAllSelected = isScreenSelected(state);
  const isSomeSelected = !isAllSelected && [...onScreen.values()].some(isSelected);

  /** A click on a row or, with Shift, on a range. Without `isWanted`, it flips the row. */
  function click(item: Item, event?: ToggleEvent, isWanted?: boolean): void {
    const id = getId(item);
    const isRange = hasShiftKey(event);
    setState((now) => {
      const range = isRange ? findRange(onScreen, now.lastClickedId, id) : undefined;
      const next = setSelected(now, byId(range ?? [item]), isWanted ?? !isSelectedIn(now, id));
      return { ...next, lastClickedId: id };
    });
  }

  function selectAllMatching(): void {
    setState({ ...NOTHING, all: { scope: copyValue(scope) } });
  }

  /** Makes an action for a list of rows. It reads the list at once, and the state when its turn comes. */
  function forRows(
    change: (now: State, rows: Map<Id, Item>) => State,
  ): (some: readonly Item[]) => void {
    return (some) => {
      const rows = byId(some);
      setState((now) => change(now, rows));
    };
  }

  const actions = useStableActions({
    select: forRows((now, rows) => setSelected(now, rows, true)),
    deselect: forRows((now, rows) => setSelected(now, rows, false)),
    selectOnly: forRows(selectExactly),
    forget: forRows(unmark),
    selectAllMatching,
    clear: () => setState(NOTHING),
    toggle: (item: Item, event?: ToggleEvent) => click(item, event),
    toggleAll: () => setState((now) => setScreenSelected(now, onScreen, !isScreenSelected(now))),
  });

  function getItemProps(item: Item, ownProps: CheckboxProps = {}): CheckboxProps {
    const checked = isSelected(item);
    return toCheckbox(ownProps, checked, (event) => click(item, event, !checked));
  }

  function getAllProps(ownProps: CheckboxProps = {}): CheckboxProps {
    const change = (): void => setState((now) => setScreenSelected(now, onScreen, !isAllSelected));
    return {
      disabled: onScreen.size === 0,
      ...toCheckbox(ownProps, isAllSelected, change),
      ref(input) {
        if (input) input.indeterminate = isSomeSelected;
        return assignRef(ownProps.ref, input);
      },
    };
  }

  const marked = useNewest(state.marked, onScreen);
  const type = state.all ? "exclude" : "include";
  const selection = useMemo((): BulkSelection<Item> => ({ type, items: marked }), [type, marked]);
  const countOfAll = total === undefined ? undefined : Math.max(0, total - marked.length);

  return {
    ...actions,
    selection,
    count: state.all ? countOfAll : marked.length,
    isSelected,
    isAllSelected,
    isSomeSelected,
    getItemProps,
    getAllProps,
  };
}
