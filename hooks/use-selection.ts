"use client";

import { useEffect, useState, type ChangeEvent, type ComponentProps } from "react";
import { assignRef } from "../lib/hookboard/assign-ref";
import { isSameList, useSame } from "./table-state/use-same";

type CheckboxProps = ComponentProps<"input">;

export interface SelectionResult<Item> {
  /** In the order chosen, on screen or not, each as it was last seen. */
  selectedItems: Item[];
  /** Deselects everything, on every page. */
  clear: () => void;
  /** The props for one item's checkbox, merged with your own. */
  getItemProps: (item: Item, ownProps?: CheckboxProps) => CheckboxProps;
  /** The props for the checkbox that stands for all items on screen, merged with your own. */
  getAllProps: (ownProps?: CheckboxProps) => CheckboxProps;
}

/**
 * A selection that lasts through paging, filtering and fresh data, as props for native checkboxes.
 * Your own handler runs first, and `preventDefault` in it cancels.
 *
 * @param items The items on screen.
 * @param getId Gives what stays the same about an item, whatever else changes.
 * @example
 * const { selectedItems, getItemProps, getAllProps } = useSelection(orders, (order) => order.id);
 * <input {...getAllProps({ "aria-label": "Select all" })} />
 * <input {...getItemProps(order, { "aria-label": `Select ${order.id}` })} />
 */
export function useSelection<Item, Id>(
  items: readonly Item[] | undefined,
  getId: (item: Item) => Id,
): SelectionResult<Item> {
  const [selected, setSelected] = useState<ReadonlyMap<Id, Item>>(new Map());
  const [anchor, setAnchor] = useState<Id>();
  const onScreen = new Map(items?.map((item) => [getId(item), item]));
  const selectedItems = useNewest(selected, onScreen);

  function select(some: readonly Item[], isOn: boolean): void {
    setSelected((previous) => {
      const next = new Map(previous);
      for (const item of some) {
        if (isOn) next.set(getId(item), item);
        else next.delete(getId(item));
      }
      return next;
    });
  }

  function getItemProps(item: Item, ownProps: CheckboxProps = {}): CheckboxProps {
    const id = getId(item);
    return toCheckbox(ownProps, selected.has(id), (isOn, hasShift) => {
      const ends = [anchor, id].map((end) => [...onScreen.keys()].indexOf(end as Id));
      const [first, last] = [Math.min(...ends), Math.max(...ends)];
      select(hasShift && first >= 0 ? [...onScreen.values()].slice(first, last + 1) : [item], isOn);
      setAnchor(() => id);
    });
  }

  function getAllProps(ownProps: CheckboxProps = {}): CheckboxProps {
    const count = [...onScreen.keys()].filter((id) => selected.has(id)).length;
    const isAll = count > 0 && count === onScreen.size;
    return {
      disabled: onScreen.size === 0,
      ...toCheckbox(ownProps, isAll, (isOn) => select([...onScreen.values()], isOn)),
      // There is no attribute for "some": only a property.
      ref(input) {
        if (input) input.indeterminate = count > 0 && !isAll;
        return assignRef(ownProps.ref, input);
      },
    };
  }

  function clear(): void {
    setSelected(new Map());
    setAnchor(undefined);
  }

  return { selectedItems, clear, getItemProps, getAllProps };
}

function toCheckbox(
  ownProps: CheckboxProps,
  checked: boolean,
  toggle: (isOn: boolean, hasShift: boolean) => void,
): CheckboxProps {
  function onChange(event: ChangeEvent<HTMLInputElement>): void {
    ownProps.onChange?.(event);
    // React makes a checkbox's change from its click, so the caller's `onClick` can cancel too.
    const click = event.nativeEvent as MouseEvent;
    if (!click.defaultPrevented && !event.defaultPrevented) toggle(!checked, click.shiftKey);
  }
  return { ...ownProps, type: "checkbox", checked, onChange };
}

/** Each selected item as it is on screen now, or else as it last was. */
function useNewest<Item, Id>(selected: ReadonlyMap<Id, Item>, onScreen: Map<Id, Item>): Item[] {
  // Not state: items that are made anew in each render would loop.
  const [lastSeen] = useState(() => new Map<Id, Item>());
  const newest = [...selected].map(([id, item]) => onScreen.get(id) ?? lastSeen.get(id) ?? item);
  useEffect(() => {
    lastSeen.clear();
    [...selected.keys()].forEach((id, index) => lastSeen.set(id, newest[index]!));
  });
  return useSame(newest, isSameList);
}
