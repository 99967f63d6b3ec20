/** An event that may have `shiftKey`: React's, the browser's, or just `{ shiftKey }`. */
export type ToggleEvent = { shiftKey?: boolean } | { nativeEvent: Event } | Event;

export function hasShiftKey(event: ToggleEvent | undefined): boolean {
  if (typeof event !== "object" || event === null) return false;
  const source = "nativeEvent" in event ? event.nativeEvent : event;
  return "shiftKey" in source && source.shiftKey === true;
}

/** The items from one id to another, both included, or undefined if either is not on screen. */
export function findRange<Item, Id>(
  onScreen: ReadonlyMap<Id, Item>,
  fromId: Id | undefined,
  toId: Id,
): Item[] | undefined {
  const ids = [...onScreen.keys()];
  const from = ids.indexOf(fromId as Id);
  const to = ids.indexOf(toId);
  if (from < 0 || to < 0) return undefined;
  return [...onScreen.values()].slice(Math.min(from, to), Math.max(from, to) + 1);
}
