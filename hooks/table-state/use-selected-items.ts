import { useEffect, useState } from "react";
import { useStableCallback } from "../use-stable-callback";
import { isSameList, useSame } from "./use-same";

interface SelectedItems<Item, Id> {
  selectedItems: Item[];
  /** The items on screen, by id. */
  onScreen: ReadonlyMap<Id, Item>;
  isSelected: (item: Item) => boolean;
  select: (items: readonly Item[]) => void;
  deselect: (items: readonly Item[]) => void;
  /** Deselects `targets` if `item` is selected, and otherwise selects them. */
  flip: (item: Item, targets: readonly Item[]) => void;
  clear: () => void;
}

/** The state behind `useSelection`: a set of items that is kept by id. */
export function useSelectedItems<Item, Id>(
  items: readonly Item[] | undefined,
  getId: (item: Item) => Id,
  defaultSelected: readonly Item[] = [],
): SelectedItems<Item, Id> {
  type ById = ReadonlyMap<Id, Item>;
  const byId = (some: readonly Item[] = []): ById =>
    new Map(some.map((item) => [getId(item), item]));

  const [selected, setSelected] = useState(() => byId(defaultSelected));
  const onScreen = byId(items ?? []);

  // Both return the previous map if nothing changes, so that an effect can call them with no loop.
  function add(previous: ById, added: ById): ById {
    const next = new Map([...previous, ...added]);
    return next.size === previous.size ? previous : next;
  }
  function remove(previous: ById, removed: ById): ById {
    const next = new Map([...previous].filter(([id]) => !removed.has(id)));
    return next.size === previous.size ? previous : next;
  }

  const select = useStableCallback((some: readonly Item[]): void => {
    setSelected((previous) => add(previous, byId(some)));
  });
  const deselect = useStableCallback((some: readonly Item[]): void => {
    const removed = byId(some);
    setSelected((previous) => remove(previous, removed));
  });
  function flip(item: Item, targets: readonly Item[]): void {
    setSelected((previous) => {
      const change = previous.has(getId(item)) ? remove : add;
      return change(previous, byId(targets));
    });
  }

  const selectedItems = useNewest(selected, onScreen);
  const isSelected = (item: Item): boolean => selected.has(getId(item));
  const clear = (): void => setSelected((previous) => remove(previous, previous));
  return { selectedItems, onScreen, isSelected, select, deselect, flip, clear };
}

/** Returns each selected item as it is on screen now or, if it is not, as it was last seen. */
export function useNewest<Item, Id>(
  selected: ReadonlyMap<Id, Item>,
  onScreen: ReadonlyMap<Id, Item>,
): Item[] {
  // This is not kept in state, which would loop on items that are created during each render.
  const [lastSeen] = useState(() => new Map<Id, Item>());
  const newest = [...selected].map(([id, item]) => onScreen.get(id) ?? lastSeen.get(id) ?? item);
  useEffect(() => {
    lastSeen.clear();
    [...selected.keys()].forEach((id, index) => lastSeen.set(id, newest[index]!));
  });
  return useSame(newest, isSameList);
}
