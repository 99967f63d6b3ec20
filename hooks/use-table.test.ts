import { act, renderHook } from "@testing-library/react";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { useTable } from "./use-table";

const makeRows = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, tag: id < 3 ? "rare" : ["ab", "bc"][id % 2] }));

function setUp(rows = makeRows(50), options = {}) {
  return renderHook((items) => useTable(items, { filterKeys: ["tag"], pageSize: 10, ...options }), {
    initialProps: rows,
  });
}

it("counts the rows that the filter left", () => {
  const { result } = setUp();
  act(() => result.current.filtering.setFilterText("rare"));
  expect(result.current.stats).toEqual({ start: 1, end: 3, totalItems: 3, unfilteredItems: 50 });
  act(() => result.current.filtering.setFilterText("none"));
  expect(result.current).toMatchObject({
    stats: { start: 0, end: 0, totalItems: 0 },
    paging: { currentPage: 1, totalPages: 1 },
  });
});

it.each([
  ["a new filter", 1, ({ filtering }) => filtering.setFilterText("b")],
  ["a new sort", 1, ({ sorting }) => sorting.onSort("tag")],
  ["the same filter", 3, ({ filtering }) => filtering.setFilterText("")],
])("from page 3, %s shows page %s", (_, page, action) => {
  const { result } = setUp();
  act(() => result.current.paging.goTo(3));
  act(() => action(result.current));
  expect(result.current.paging.currentPage).toBe(page);
});

it("keeps the page for fresh data, and forgets a page that has gone", () => {
  const { result, rerender } = setUp();
  act(() => result.current.paging.goTo(4));
  const pageWith = (count) => (rerender(makeRows(count)), result.current.paging.currentPage);
  expect([50, 15, 50].map(pageWith)).toEqual([4, 2, 2]);
});

it("shows all rows without a page size", () => {
  expect(setUp(makeRows(50), { pageSize: undefined }).result.current.stats).toMatchObject({
    start: 1,
    end: 50,
  });
});

it("when controlled, reports each action once and changes nothing itself", () => {
  const state = { sortKey: "id", sortDir: "asc", filterText: "", page: 999 };
  const onStateChange = vi.fn();
  const { result } = setUp(makeRows(50), { state, onStateChange });
  act(() => result.current.sorting.onSort("id"));
  act(() => result.current.filtering.setFilterText("b"));
  act(() => [1, 2].forEach(result.current.paging.goBack));
  expect(onStateChange.mock.calls).toEqual([
    [{ ...state, sortDir: "desc", page: 1 }],
    [{ ...state, filterText: "b", page: 1 }],
    [{ ...state, page: 4 }],
    [{ ...state, page: 3 }],
  ]);
  expect(result.current.paging.currentPage).toBe(5);
});

it("reads no cell to mount, flip or turn the page, with options written inline", () => {
  const read = vi.fn(() => "ab");
  const rows = makeRows(30).map((row) => Object.defineProperty(row, "tag", { get: read }));
  const { result } = setUp(rows);
  expect(read).not.toHaveBeenCalled();

  act(() => result.current.sorting.onSort("tag"));
  read.mockClear();
  act(() => result.current.sorting.onSort("tag"));
  expect(read).not.toHaveBeenCalled();

  act(() => result.current.filtering.setFilterText("a"));
  read.mockClear();
  act(() => result.current.paging.goForward());
  expect(read).not.toHaveBeenCalled();
});

it("covers each matching row once, with stats that add up, after any actions and data changes", () => {
  const step = fc.oneof(
    fc.tuple(fc.constant("sorting"), fc.constant("onSort"), fc.constantFrom("id", "tag")),
    fc.tuple(
      fc.constant("filtering"),
      fc.constant("setFilterText"),
      fc.constantFrom("", "a", "b", "rare", "z"),
    ),
    fc.tuple(
      fc.constant("paging"),
      fc.constantFrom("goTo", "goBack", "goForward"),
      fc.integer({ min: -2, max: 12 }),
    ),
    fc.nat(30),
  );
  fc.assert(
    fc.property(fc.array(step), fc.integer({ min: 1, max: 9 }), (steps, pageSize) => {
      let rows = makeRows(20);
      const { result, rerender, unmount } = setUp(rows, { pageSize });
      for (const each of steps) {
        if (typeof each === "number") rerender((rows = makeRows(each)));
        else act(() => result.current[each[0]][each[1]](each[2]));
        const { paging, showingItems, stats } = result.current;
        expect(paging.currentPage).toBeLessThanOrEqual(paging.totalPages);
        expect(showingItems.length > 0).toBe(stats.totalItems > 0);
      }

      const matches = rows.filter(({ tag }) => tag.includes(result.current.filtering.filterText));
      const seen = [];
      for (let page = 1; page <= result.current.paging.totalPages; page++) {
        act(() => result.current.paging.goTo(page));
        const start = matches.length && seen.length + 1;
        const end = seen.push(...result.current.showingItems);
        expect(result.current.stats).toEqual({
          start,
          end,
          totalItems: matches.length,
          unfilteredItems: rows.length,
        });
      }
      expect(seen.toSorted((a, b) => a.id - b.id)).toEqual(matches);
      unmount();
    }),
  );
});
