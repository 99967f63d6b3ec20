import type { Ref } from "react";

/** Hands an element to a ref of either kind. Returns a callback ref's cleanup, if it has one. */
export function assignRef<Value>(
  ref: Ref<Value> | undefined,
  value: Value | null,
): void | (() => void) {
  if (typeof ref === "function") return ref(value);
  if (ref) ref.current = value;
}
