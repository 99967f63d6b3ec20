import { act, renderHook } from "@testing-library/react";
import { expect, it, vi } from "vitest";
import { useServerTable } from "./use-server-table";

const START = { sortDir: "asc", filterText: "", page: 1 };
const rows = (length) => Array.from({ length }, (_, id) => ({ id, tag: "abc"[id % 3] }));

function setUp(page, state) {
  const onStateChange = vi.fn();
  const { result, rerender } = renderHook(
    ([page, state]) =>
      useServerTable(page, { state: { ...START, ...state }, onStateChange, pageSize: 10 }),
    { initialProps: [page, state] },
  );
  return { result, show: (...props) => rerender(props), reports: onStateChange.mock.calls };
}

it("reports a page past the end once, when the total is known", () => {
  const { result, show, reports } = setUp(undefined, { page: 9 });
  expect([result.current.paging.totalPages, reports]).toEqual([9, []]);
  for (let render = 0; render < 2; render++) show({ items: [], total: 25 }, { page: 9 });
  expect(reports).toEqual([[{ ...START, page: 3 }]]);

  show({ items: rows(5), total: 25 }, { page: 3 });
  show({ items: [], total: 25 }, { page: 9 });
  expect(reports).toHaveLength(2);
});

it("keeps the page and the page count when a page fails to load", () => {
  const { result, show, reports } = setUp({ items: rows(10), total: 45 });
  show(undefined, { page: 2 });
  expect(result.current.paging).toMatchObject({ currentPage: 2, totalPages: 5 });
  expect([result.current.showingItems, reports]).toEqual([[], []]);
});

it("does not judge a page by the total of another search", () => {
  const none = { items: [], total: 0 };
  const { result, show, reports } = setUp(none, { filterText: "zzz" });
  show({ ...none }, { page: 4 });
  show({ items: rows(10), total: 45 }, { page: 4 });
  expect([result.current.stats.start, reports]).toEqual([31, []]);
});

it("counts the rows that show, while the next are on their way", () => {
  const page = { items: rows(10), total: 45, offset: 0, unfilteredTotal: 90 };
  const { stats } = setUp(page, { page: 2 }).result.current;
  expect(stats).toEqual({ start: 1, end: 10, totalItems: 45, unfilteredItems: 90 });
});

it("counts previous rows as their own page, without being given an offset", () => {
  const page = { items: rows(10), total: 45 };
  const { result, show } = setUp(page);
  show({ ...page }, { page: 2 });
  expect(result.current.stats).toMatchObject({ start: 1, end: 10 });
  show({ items: rows(10), total: 45 }, { page: 2 });
  expect(result.current.stats).toMatchObject({ start: 11, end: 20 });
});

it("sends a correction to onStateReplace, and the user's actions to onStateChange", () => {
  const [onStateChange, onStateReplace] = [vi.fn(), vi.fn()];
  const options = { state: { ...START, page: 99 }, onStateChange, onStateReplace, pageSize: 10 };
  const { result } = renderHook(() => useServerTable({ items: [], total: 25 }, options));
  act(() => result.current.paging.goBack());
  expect(onStateReplace.mock.calls).toEqual([[{ ...START, page: 3 }]]);
  expect(onStateChange.mock.calls).toEqual([[{ ...START, page: 2 }]]);
});

it("counts nothing without a page, and takes the total for the unfiltered one", () => {
  const { result, show } = setUp(undefined);
  const none = { start: 0, end: 0, totalItems: 0, unfilteredItems: 0, isLoading: true };
  expect(result.current.stats).toEqual(none);
  show({ items: rows(10), total: 45 });
  expect(result.current.stats.unfilteredItems).toBe(45);
});

it("does not correct a page while an action is on its way", () => {
  const onStateReplace = vi.fn();
  const state = { ...START, page: 3 };
  const options = {
    state,
    onStateChange: () => new Promise(() => {}),
    onStateReplace,
    pageSize: 10,
  };
  const { result, rerender } = renderHook(
    (total) => useServerTable({ items: [], total }, options),
    {
      initialProps: 45,
    },
  );
  act(() => result.current.filtering.setFilterText("a"));
  rerender(5);
  expect(onStateReplace).not.toHaveBeenCalled();
});

it.each([
  ["a promise", () => new Promise(() => {})],
  ["nothing", () => {}],
])("counts rows that arrive before their page, if onStateChange returns %s", (_, answer) => {
  const [first, second] = [rows(10), rows(10)].map((items) => ({ items, total: 45 }));
  const { result, rerender } = renderHook(
    ([data, page]) =>
      useServerTable(data, { state: { ...START, page }, onStateChange: answer, pageSize: 10 }),
    { initialProps: [first, 1] },
  );
  act(() => result.current.paging.goForward());
  rerender([second, 1]);
  rerender([second, 2]);
  expect(result.current.stats.start).toBe(11);
  // From here on they are previous rows that are kept.
  rerender([second, 3]);
  expect(result.current.stats.start).toBe(11);
});

it("does not judge a page by rows that are copied on each render", () => {
  const { show, reports } = setUp({ items: rows(2), total: 2 }, { filterText: "ab" });
  for (let render = 0; render < 2; render++) show({ items: rows(2), total: 2 }, { page: 5 });
  expect(reports).toEqual([]);
  show({ items: [], total: 2 }, { page: 5 });
  expect(reports).toEqual([[START]]);
});

it.each([2, 0])("keeps the page, and the counts of %i earlier rows, while isStale", (total) => {
  const onStateChange = vi.fn();
  const { result, rerender } = renderHook(
    ({ length, total, isStale, ...state }) =>
      useServerTable(
        { items: rows(length), total },
        { state: { ...START, ...state }, onStateChange, pageSize: 10, isStale },
      ),
    { initialProps: { length: total, total, isStale: false, filterText: "ab" } },
  );
  rerender({ length: total, total, isStale: true, page: 5 });
  expect(result.current).toMatchObject({ paging: { currentPage: 5 }, stats: { end: total } });
  rerender({ length: 10, total: 90, isStale: false, page: 5 });
  expect([result.current.stats.start, onStateChange.mock.calls]).toEqual([41, []]);
  rerender({ length: 0, total: 20, isStale: false, page: 5 });
  expect(onStateChange.mock.calls).toEqual([[{ ...START, page: 2 }]]);
});

it("corrects a page from a later response that has the same counts as the previous search", () => {
  const first = { items: rows(2), total: 2 };
  const { show, reports } = setUp(first, { filterText: "ab" });
  show(first, { page: 5 });
  show({ items: rows(2), total: 2 }, { page: 5 });
  expect(reports).toEqual([[START]]);
});

it("does not take a refetch after a refused action for the next page's rows", () => {
  const refetched = { items: rows(10), total: 45 };
  const { result, show } = setUp({ items: rows(10), total: 45 });
  act(() => result.current.paging.goForward());
  show(refetched);
  act(() => result.current.paging.goForward());
  show(refetched, { page: 2 });
  expect(result.current.stats.start).toBe(1);
});

it.each([
  ["has no rows", { items: [], total: 0 }, { items: [], total: 0 }, 1],
  ["has another total", { items: rows(2), total: 2 }, { items: rows(2), total: 12 }, 2],
])(
  "corrects a page from a response that comes with its search and %s",
  (_, before, after, page) => {
    const { show, reports } = setUp(before, { filterText: "ab" });
    show(after, { page: 5 });
    expect(reports).toEqual([[{ ...START, page }]]);
  },
);

it("labels kept rows by the view that awaited them, after a second click on Next", () => {
  const onStateChange = () => new Promise(() => {});
  const [first, second] = [rows(10), rows(10)];
  const { result, rerender } = renderHook(
    ([page, items]) =>
      useServerTable(
        { items, total: 100 },
        { state: { ...START, page }, onStateChange, pageSize: 10 },
      ),
    { initialProps: [1, first] },
  );
  act(() => result.current.paging.goForward());
  rerender([2, first]);
  act(() => result.current.paging.goForward());
  rerender([2, second]);
  rerender([3, second]);
  expect(result.current.stats).toMatchObject({ start: 11, end: 20 });
});

// Each step is a click on Next, the rows of a page arriving, or the state reaching a page.
it.each([
  "next rows2 next rows3 state2 state3",
  "next rows2 next rows3 next rows4 state2 state3 state4",
  "next rows2 next rows3 next state2 rows4 state3 state4",
  "next rows2 next rows3 state2 next rows4 state3 state4",
  "next rows2 next state2 rows3 next state3 rows4 state4",
])("labels rows that come ahead of a slow router: %s", (steps) => {
  const onStateChange = () => new Promise(() => {});
  let [page, items] = [1, rows(10)];
  const { result, rerender } = renderHook(() =>
    useServerTable(
      { items, total: 100 },
      { state: { ...START, page }, onStateChange, pageSize: 10 },
    ),
  );
  for (const step of steps.split(" ")) {
    if (step === "next") act(() => result.current.paging.goForward());
    else if (step.startsWith("rows")) items = rows(10);
    else page = Number(step.at(-1));
    rerender();
  }
  expect(result.current.stats.end).toBe(page * 10);
});
