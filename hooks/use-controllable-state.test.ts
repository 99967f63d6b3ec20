import { act, renderHook } from "@testing-library/react";
import { startTransition, Suspense, use, useState } from "react";
import { expect, it, vi } from "vitest";
import { useControllableState } from "./use-controllable-state";

const increment = (n) => n + 1;

it.each([
  [undefined, 2, [[1], [2]]],
  [10, 10, [[11], [12]]],
])("adds up the updates of one event (controlled: %s)", (controlled, shown, calls) => {
  const onChange = vi.fn();
  const { result } = renderHook(() => useControllableState(0, controlled, onChange));
  act(() => [increment, increment].forEach(result.current[1]));
  expect(result.current[0]).toBe(shown);
  expect(onChange.mock.calls).toEqual(calls);
});

it("does not build on an update that the owner turned down", () => {
  const onChange = vi.fn();
  const { result } = renderHook(() => useControllableState(0, 10, onChange));
  for (let times = 0; times < 3; times++) act(() => result.current[1](increment));
  expect(onChange.mock.calls).toEqual([[11], [11], [11]]);
});

it("builds on the owner's value once it becomes controlled", () => {
  const onChange = vi.fn();
  const { result, rerender } = renderHook((value) => useControllableState(0, value, onChange));
  act(() => result.current[1](increment));
  rerender(10);
  act(() => result.current[1](increment));
  expect(onChange.mock.calls).toEqual([[1], [11]]);
});

it("calls an update's function once", () => {
  const change = vi.fn(increment);
  for (const controlled of [undefined, 10]) {
    const { result } = renderHook(() => useControllableState(0, controlled));
    act(() => result.current[1](change));
  }
  expect(change.mock.calls).toEqual([[0], [10]]);
});

it("builds on an update that React has put off, through a render without it", async () => {
  const never = new Promise(() => {});
  const onChange = vi.fn();
  const { result, rerender } = renderHook(
    () => {
      const control = useControllableState(0, undefined, onChange);
      if (control[0] === 100) use(never);
      return control;
    },
    { wrapper: Suspense },
  );
  await act(async () => startTransition(() => result.current[1](() => 100)));
  await act(async () => rerender());
  await act(async () => result.current[1](increment));
  expect(onChange.mock.calls).toEqual([[100], [101]]);
});

it("adds up updates to an inline object while its promise is pending", () => {
  const onChange = vi.fn(() => new Promise(() => {}));
  const { result } = renderHook(() => useControllableState({ n: 0 }, { n: 10 }, onChange));
  for (let times = 0; times < 2; times++) act(() => result.current[1](({ n }) => ({ n: n + 1 })));
  expect(onChange).toHaveBeenLastCalledWith({ n: 12 });
});

it("follows the owner once it has answered, with the same value or another", () => {
  for (const answer of [11, 20]) {
    const onChange = vi.fn(() => new Promise(() => {}));
    const { result, rerender } = renderHook((n) => useControllableState(0, n, onChange), {
      initialProps: 10,
    });
    for (const start of [10, 50]) {
      rerender(start);
      act(() => result.current[1](increment));
      expect(onChange).toHaveBeenLastCalledWith(start + 1);
      rerender(start + answer - 10);
    }
  }
});

it("takes neither a re-render nor a change from before for an answer", () => {
  const onChange = vi.fn(() => new Promise(() => {}));
  const { result, rerender } = renderHook((n) => useControllableState(0, n, onChange), {
    initialProps: 5,
  });
  rerender(10);
  act(() => result.current[1](increment));
  rerender(10);
  act(() => result.current[1](increment));
  expect(onChange).toHaveBeenLastCalledWith(12);
});

it("is no longer pending once several updates have arrived as one", () => {
  const onChange = vi.fn(() => new Promise(() => {}));
  const { result, rerender } = renderHook((n) => useControllableState(0, n, onChange), {
    initialProps: 10,
  });
  act(() => [increment, increment, increment].forEach(result.current[1]));
  for (const value of [13, 0]) rerender(value);
  act(() => result.current[1](increment));
  expect(onChange).toHaveBeenLastCalledWith(1);
});

it("counts every click while a slow owner applies earlier ones, even after an undo", async () => {
  const queue = [];
  const { result } = renderHook(() => {
    const [value, setValue] = useState(1);
    const onChange = (next) => new Promise((done) => queue.push(() => done(setValue(next))));
    return useControllableState(0, value, onChange);
  });
  const add = (step) => act(() => result.current[1]((n) => n + step));
  const apply = () => act(async () => queue.shift()());
  [1, -1, -1].forEach(add);
  await apply();
  add(-1);
  while (queue.length > 0) await apply();
  expect(result.current[0]).toBe(-1);
});
