import { useInsertionEffect, useRef, useState } from "react";
import { useStableCallback } from "./use-stable-callback";

/** A value and its updater, as `useState` returns them. Hooks take one to borrow their state. */
export type Control<State> = readonly [State, (change: (previous: State) => State) => void];

/**
 * State that the caller may own. With `controlled` set, that value is the state; either way each
 * update calls `onChange` once, and updates made in one event build on each other. The third
 * item replaces the uncontrolled value without a report, and may be called during render.
 *
 * @param initial Where it starts, when nobody controls it.
 * @param controlled The caller's value, or undefined to keep the state here.
 * @param onChange Called with the next value, once for each update.
 * @returns The state, its updater, and a setter that reports nothing.
 * @example
 * const [count, update] = useControllableState(0, props.count, props.onCountChange);
 * update((previous) => previous + 1);
 */
export function useControllableState<State>(
  initial: State,
  controlled: State | undefined,
  onChange?: (next: State) => void,
): [...Control<State>, (next: State) => void] {
  // Boxed, so that every update renders, even one that a controlling parent turns down.
  const [own, setOwn] = useState({ value: initial });
  const state = controlled === undefined ? own.value : controlled;

  const pending = useRef(state);
  useInsertionEffect(() => {
    pending.current = state;
  });

  const update = useStableCallback((change: (previous: State) => State): void => {
    const next = change(pending.current);
    pending.current = next;
    setOwn({ value: next });
    onChange?.(next);
  });

  return [state, update, (value) => setOwn({ value })];
}
