import {
  startTransition,
  useCallback,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { useStableCallback } from "./use-stable-callback";

/** A value and its updater, as `useState` returns them. Pass one to a hook to own its state. */
export type Control<State> = readonly [State, (change: (previous: State) => State) => void];

/**
 * State that can be controlled or uncontrolled. Each update calls `onChange` once, and builds on
 * the updates before it, even while a router or a transition has yet to apply them.
 *
 * @param initial The initial state, when it is uncontrolled.
 * @param controlled The caller's value, or undefined to keep the state here.
 * @param onChange Called with the next value. If it applies that later, it can return a promise.
 * @returns The state, its updater, and a setter that skips `onChange` and works during render.
 * @example
 * const [count, update] = useControllableState(0, props.count, props.onCountChange);
 * update((previous) => previous + 1);
 */
export function useControllableState<State>(
  initial: State,
  controlled: State | undefined,
  onChange?: (next: State) => void,
): [...Control<State>, (next: State) => void] {
  const { state, update, replace } = usePendingState(initial, controlled, onChange, Object.is);
  return [state, update, replace];
}

/** Whether the owner has moved from `before` to something other than what it was `sent`. */
type IsOtherAnswer<State> = (before: State, now: State, sent: State) => boolean;

interface PendingState<State> {
  state: State;
  /** The value that went to `onChange` and has not come back yet. */
  pending?: State;
  update: Control<State>[1];
  replace: (next: State) => void;
}

/**
 * The same, plus `pending`. Updates are numbered, and three counters follow them. Take two clicks
 * on Next while a router is slow, starting from page 1:
 *
 * 1. Each click builds on `latest`, at once. It holds page 2 with count 1, then page 3 with count 2.
 * 2. `own` gets the same values on the next render. `answeredCount` is still 0, so page 3 is
 *    pending, and the renders that still have page 1 as `controlled` leave `latest` alone.
 * 3. The router finishes, and `answeredCount` becomes 2. From then on `latest` follows `controlled`
 *    again, whether that is page 3 or the owner has turned the clicks down.
 *
 * @internal
 */
export function usePendingState<State>(
  initial: State,
  controlled: State | undefined,
  onChange: ((next: State) => unknown) | undefined,
  isSame: (a: State, b: State) => boolean,
  isOtherAnswer: IsOtherAnswer<State> = isOtherPrimitive,
): PendingState<State> {
  const [own, setOwn] = useState({ value: initial, count: 0 });
  const [answeredCount, setAnsweredCount] = useState(0);
  const isControlled = controlled !== undefined;
  const state = isControlled ? controlled : own.value;

  const isUnanswered = isControlled && answeredCount < own.count;
  const hasArrived = isUnanswered && isSame(own.value, controlled);
  if (hasArrived) setAnsweredCount(own.count);
  const isPending = isUnanswered && !hasArrived;
  const noteSent = useOtherAnswers(state, own, isPending, isSame, isOtherAnswer, setAnsweredCount);

  // The next update builds on this. It follows `state` only while no update is on its way.
  const latest = useRef({ value: state, count: 0 });
  useInsertionEffect(() => {
    if (!isPending && own.count === latest.current.count) latest.current.value = state;
  });

  const update = useStableCallback((change: (previous: State) => State): void => {
    const base = latest.current.value;
    const next = { value: change(base), count: latest.current.count + 1 };
    latest.current = { ...next };
    if (isControlled) noteSent(next);
    // If React has put off an earlier update, apply this one to the state without it.
    setOwn((previous) =>
      isControlled || Object.is(previous.value, base)
        ? next
        : { value: change(previous.value), count: previous.count + 1 },
    );

    const markAnswered = (): void => setAnsweredCount((count) => Math.max(count, next.count));
    let result: unknown;
    try {
      result = onChange?.(next.value);
    } finally {
      // The transition commits together with any that `onChange` started, as `router.push` does.
      if (isControlled) whenSettled(result, () => startTransition(markAnswered));
      else markAnswered();
    }
  });

  const replace = useCallback((value: State): void => {
    setOwn((previous) => ({ ...previous, value }));
  }, []);
  return { state, pending: isPending ? own.value : undefined, update, replace };
}

/**
 * The owner may answer with another value than it was sent, such as a search in lowercase. So the
 * updates also count as answered once the owner has done that as many times as it was asked.
 * A value that it was sent answers only its own update. Returns the function that notes those.
 */
function useOtherAnswers<State>(
  state: State,
  sent: { value: State; count: number },
  isPending: boolean,
  isSame: (a: State, b: State) => boolean,
  isOtherAnswer: IsOtherAnswer<State>,
  onAnswered: (count: number) => void,
): (update: typeof sent) => void {
  const seen = useRef({ state, count: 0 });
  const unseen = useRef<(typeof sent)[]>([]);
  useLayoutEffect(() => {
    const hasMoved = unseen.current.length > 0 && !isSame(seen.current.state, state);
    const index = hasMoved ? unseen.current.findIndex(({ value }) => isSame(value, state)) : -1;
    const arrived = unseen.current.splice(0, index + 1).at(-1);

    const isOther = isPending && !arrived && isOtherAnswer(seen.current.state, state, sent.value);
    const answered = Math.max(seen.current.count + (isOther ? 1 : 0), arrived?.count ?? 0);
    const count = isPending ? answered : sent.count;
    seen.current = { state, count };
    if (isPending && count >= sent.count) onAnswered(sent.count);
  });
  // An owner may turn down any number of updates, so only the last ones are kept.
  return (update) => (unseen.current = [...unseen.current.slice(-99), update]);
}

/** An object that is written inline is new on each render, so its identity is no sign of an answer. */
function isOtherPrimitive(before: unknown, now: unknown): boolean {
  return typeof now !== "object" && !Object.is(before, now);
}

/** Calls `callback` now or, if `result` is a promise, when it settles. */
function whenSettled(result: unknown, callback: () => void): void {
  const isPromise = typeof (result as PromiseLike<unknown> | undefined)?.then === "function";
  if (isPromise) void Promise.resolve(result).catch(console.error).then(callback);
  else callback();
}
