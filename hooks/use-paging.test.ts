import { act, renderHook } from "@testing-library/react";
import { expect, it } from "vitest";
import { usePagedItems, usePaging } from "./use-paging";

it.each([
  [99, false, 5],
  [-1, false, 1],
  [2.7, false, 2],
  [NaN, false, 3],
  [Infinity, true, 5],
  [6, true, 1],
  [0, true, 5],
  [-6, true, 4],
])("from page 3 of 5, goTo(%s) with wrap %s shows %s", (target, wrap, expected) => {
  const { result } = renderHook(() => usePaging(5, { wrap }));
  act(() => result.current.goTo(3));
  act(() => result.current.goTo(target));
  expect(result.current.currentPage).toBe(expected);
});

it("adds up the calls of one event, stopping at the ends on the way", () => {
  const { result } = renderHook(() => usePaging(5));
  const { goBack, goForward } = result.current;
  act(() => [goBack, goForward, goForward].forEach((move) => move()));
  expect(result.current.currentPage).toBe(3);
});

it("never shows a page that has gone, and does not jump back to it", () => {
  const renders = [];
  const { result, rerender } = renderHook(
    (total) => {
      const paging = usePaging(total);
      renders.push(paging);
      return paging;
    },
    { initialProps: 5 },
  );
  act(() => result.current.goTo(5));
  rerender(2);
  rerender(5);
  expect(result.current.currentPage).toBe(2);
  expect(renders.filter(({ currentPage, totalPages }) => currentPage > totalPages)).toEqual([]);
});

it.each([0, -1, NaN])("has one page for a total of %s", (total) => {
  expect(renderHook(() => usePaging(total)).result.current).toMatchObject({
    currentPage: 1,
    totalPages: 1,
  });
});

it("cuts items into pages", () => {
  const { result } = renderHook(() => usePagedItems([1, 2, 3, 4, 5], 2));
  act(() => result.current[1].goTo(3));
  expect(result.current).toMatchObject([[5], { totalPages: 3 }]);
});

it.each([undefined, 0, -1, NaN, Infinity])("shows everything for a page size of %s", (size) => {
  expect(renderHook(() => usePagedItems([1, 2, 3], size)).result.current).toMatchObject([
    [1, 2, 3],
    { totalPages: 1 },
  ]);
});
