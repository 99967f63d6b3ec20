"use client";

import { useState, type ChangeEvent, type ComponentProps } from "react";
import { assignRef } from "../lib/hookboard/assign-ref";
import { useStableActions } from "./stable-actions";
import { findRange, hasShiftKey, type ToggleEvent } from "./table-state/shift-range";
import { useSelectedItems } from "./table-state/use-selected-items";

type CheckboxProps = ComponentProps<"input">;

export type { ToggleEvent };

export interface SelectionOptions<Item> {
  /** The items that are selected on the first render. They do not have to be on screen. */
  defaultSelected?: readonly Item[];
}

export interface SelectionResult<Item> {
  /** The selected items, on screen or not, in the order they were selected. */
  selectedItems: Item[];
  /** Whether an item with this item's id is selected. */
  isSelected: (item: Item) => boolean;
  /** Adds these items to the selection. */
  select: (items: readonly Item[]) => void;
  /** Removes these items from the selection, for example after you delete them. */
  deselect: (items: readonly Item[]) => void;
  /** Deselects everything, on every page. */
  clear: () => void;
  /** Selects or deselects an item, for a checkbox of your own. With Shift, it does so for a range. */
  toggle: (item: Item, event?: ToggleEvent) => void;
  /** Selects the items on screen or, if they are all selected, deselects them. */
  toggleAll: () => void;
  /** Whether there are items on screen, and all of them are selected. */
  isAllSelected: boolean;
  /** Whether some of the items on screen are selected, but not all. Use it for `indeterminate`. */
  isSomeSelected: boolean;
  /** Returns the props for one item's checkbox, merged with your own. */
  getItemProps: (item: Item, ownProps?: CheckboxProps) => CheckboxProps;
  /** Returns the props for the "select all" checkbox, merged with your own. */
  getAllProps: (ownProps?: CheckboxProps) => CheckboxProps;
}

/**
 * Row selection that lasts through pagination, filtering and refetching. It gives you the props
 * for native checkboxes. Your own handler runs first, and can cancel with `preventDefault`.
 *
 * @param items The items on screen.
 * @param getId Returns an item's unique, stable id.
 * @example
 * const { selectedItems, getItemProps, getAllProps } = useSelection(orders, (order) => order.id);
 * <input {...getAllProps({ "aria-label": "Select all" })} />
 * <input {...getItemProps(order, { "aria-label": `Select ${order.id}` })} />
 */
export function useSelection<Item, Id>(
  items: readonly Item[] | undefined,
  getId: (item: Item) => Id,
  { defaultSelected }: SelectionOptions<NoInfer<Item>> = {},
): SelectionResult<Item> {
  const state = useSelectedItems(items, getId, defaultSelected);
  const { selectedItems, onScreen, isSelected, select, deselect } = state;
  const [lastClickedId, setLastClickedId] = useState<Id>();

  const all = [...onScreen.values()];
  const selectedCount = all.filter(isSelected).length;
  const isAllSelected = selectedCount > 0 && selectedCount === all.length;
  const isSomeSelected = selectedCount > 0 && !isAllSelected;

  function getItemProps(item: Item, ownProps: CheckboxProps = {}): CheckboxProps {
    const checked = isSelected(item);
    return toCheckbox(ownProps, checked, (click) => {
      const targets = takeClick(item, click);
      if (checked) deselect(targets);
      else select(targets);
    });
  }

  function getAllProps(ownProps: CheckboxProps = {}): CheckboxProps {
    return {
      disabled: all.length === 0,
      ...toCheckbox(ownProps, isAllSelected, toggleAll),
      // `indeterminate` is a DOM property with no attribute, so it takes a ref.
      ref(input) {
        if (input) input.indeterminate = isSomeSelected;
        return assignRef(ownProps.ref, input);
      },
    };
  }

  function toggle(item: Item, event?: ToggleEvent): void {
    state.flip(item, takeClick(item, event));
  }

  function toggleAll(): void {
    if (isAllSelected) deselect(all);
    else select(all);
  }

  function clear(): void {
    state.clear();
    setLastClickedId(undefined);
  }

  /** Notes a click, and returns its items: with Shift, those from the last click to this one. */
  function takeClick(item: Item, event?: ToggleEvent): Item[] {
    setLastClickedId(() => getId(item));
    if (!hasShiftKey(event)) return [item];
    return findRange(onScreen, lastClickedId, getId(item)) ?? [item];
  }

  return {
    ...useStableActions({ clear, toggle, toggleAll }),
    selectedItems,
    isSelected,
    select,
    deselect,
    isAllSelected,
    isSomeSelected,
    getItemProps,
    getAllProps,
  };
}

/**
 * Merges your props with a checkbox's. This is the pattern: your handler runs, and then ours.
 *
 * @internal
 */
export function toCheckbox(
  ownProps: CheckboxProps,
  checked: boolean,
  toggle: (click: MouseEvent) => void,
): CheckboxProps {
  function onChange(event: ChangeEvent<HTMLInputElement>): void {
    ownProps.onChange?.(event);
    // React derives a checkbox's change event from its click, so your `onClick` can cancel too.
    const click = event.nativeEvent as MouseEvent;
    if (!click.defaultPrevented && !event.defaultPrevented) toggle(click);
  }
  return { ...ownProps, type: "checkbox", checked, onChange };
}
