import { useState } from "react";

/** Whether two lists hold the very same items, in the same order. */
export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/**
 * Gives back the earlier value for as long as the new one equals it, so that what is written
 * inline does not wake a memo or an effect. State would loop on a value that never repeats.
 */
export function useSame<Value>(value: Value, isSame: (a: Value, b: Value) => boolean): Value {
  const [keep] = useState(() => createKeeper(value));
  return keep(value, isSame);
}

function createKeeper<Value>(kept: Value): typeof useSame<Value> {
  return (value, isSame) => (kept === value || isSame(kept, value) ? kept : (kept = value));
}
