import { renderHook } from "@testing-library/react";
import { beforeEach, expect, it, vi } from "vitest";
import { useInterval } from "./use-interval";

beforeEach(() => void vi.useFakeTimers());

function setUp(delay) {
  const seen = [];
  const hook = renderHook(
    ({ label, delay, key }) => useInterval(() => seen.push(label), delay, key),
    {
      initialProps: { label: "first", delay },
    },
  );
  return { seen, ...hook };
}

it("calls the newest callback, and a render does not restart it", () => {
  const { seen, rerender } = setUp(1000);
  vi.advanceTimersByTime(900);
  rerender({ label: "second", delay: 1000 });
  vi.advanceTimersByTime(1100);
  expect(seen).toEqual(["second", "second"]);
});

it.each([0, null, -5, NaN, Infinity, 2 ** 31])("does not fire for a delay of %s", (delay) => {
  const { seen } = setUp(delay);
  vi.advanceTimersByTime(5000);
  expect(seen).toEqual([]);
});

it.each([{ delay: 2000 }, { delay: 1000, key: 1 }])("restarts for %j", (change) => {
  const { seen, rerender } = setUp(1000);
  vi.advanceTimersByTime(900);
  rerender({ label: "late", ...change });
  vi.advanceTimersByTime(change.delay - 1);
  expect(seen).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(seen).toEqual(["late"]);
});

it("leaves no timer behind", () => {
  setUp(1000).unmount();
  expect(vi.getTimerCount()).toBe(0);
});
