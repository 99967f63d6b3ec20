import { act, renderHook } from "@testing-library/react";
import fc from "fast-check";
import { useEffect, useState } from "react";
import { expect, it, vi } from "vitest";
import { usePagedItems } from "../use-paging";
import { useTable } from "../use-table";

const ORDERS = [
  { id: 1, level: "high", tags: ["a"], customer: { city: "Rome" } },
  { id: 2, level: "low", tags: [], customer: null },
  { id: 3, level: "medium", tags: ["a", "b"], customer: { city: "Oslo" } },
];
const rank = ({ level }) => ["low", "medium", "high"].indexOf(level);
const ids = ({ current }) => current.showingItems.map(({ id }) => id);
const setUp = (options, initialProps = ORDERS) =>
  renderHook((items) => useTable(items, options), { initialProps });
const count = (length) => Array.from({ length }, (_, id) => ({ id }));

it.each([undefined, ["customer.city"]])("sorts and finds by a path, with keys %j", (filterKeys) => {
  const { result } = setUp({ sortKey: "customer.city", filterKeys });
  expect(ids(result)).toEqual([3, 1, 2]);
  act(() => result.current.sorting.onSort("customer.city"));
  expect(ids(result)).toEqual([1, 3, 2]);
  act(() => result.current.filtering.setFilterText("rome"));
  expect(ids(result)).toEqual([1]);
});

it.each([
  ["a.b", (value) => ({ "a.b": value, a: { b: -value } })],
  ["a.b.c", (value) => ({ a: { "b.c": value } })],
  ["a.b.c", (value) => ({ "a.b": { c: value } })],
  ["a.length", (value) => ({ a: "x".repeat(value - 1) })],
])("reads %s where a field's own name may have a dot", (sortKey, make) => {
  const rows = [2, 1].map((id) => ({ id, ...make(id) }));
  expect(ids(setUp({ sortKey }, rows).result)).toEqual([1, 2]);
});

it("sorts and filters by a column's value, and searches its text", () => {
  const columns = { urgency: { value: rank, text: (order) => `P${3 - rank(order)}` } };
  const { result } = setUp({ sortKey: "urgency", columns });
  expect(ids(result)).toEqual([2, 3, 1]);
  act(() => result.current.filtering.setFilter("urgency", [1, 2]));
  expect(ids(result)).toEqual([3, 1]);
  act(() => result.current.filtering.setFilterText("p1"));
  expect(ids(result)).toEqual([1]);
});

it("with inline columns, follows them, keeps the page and wakes no effect", () => {
  const { result, rerender } = renderHook(
    (sign) => {
      const columns = { urgency: { value: (order) => sign * rank(order) } };
      const table = useTable(ORDERS, { sortKey: "urgency", pageSize: 2, columns });
      const [, copy] = useState();
      useEffect(() => copy([...table.showingItems]), [table.showingItems]);
      return table;
    },
    { initialProps: 1 },
  );
  act(() => result.current.paging.goForward());
  expect(ids(result)).toEqual([1]);
  rerender(-1);
  expect(ids(result)).toEqual([2]);
});

it.each([{ sortKey: "totl" }, { filterKeys: ["id", "customer.totl"] }, { filters: { totl: [1] } }])(
  "names a key that no row has, in %j",
  (options) => {
    setUp(options, [ORDERS[0]]);
    expect(console.error).toHaveBeenCalledWith(expect.stringMatching(/No row has "[\w.]*totl"/));
    vi.mocked(console.error).mockClear();
  },
);

it("filters by blanks, by a list's members and by dates, and goes to page 1", () => {
  const rows = ORDERS.map((order) => ({ ...order, day: new Date(order.id) }));
  const { result } = setUp({ pageSize: 2 }, rows);
  const filter = (...args) => (act(() => result.current.filtering.setFilter(...args)), ids(result));
  act(() => result.current.paging.goTo(2));
  expect(filter("tags", [])).toEqual([3]);
  expect(filter("id", [1, 2, 3])).toEqual([1, 2]);
  expect(filter("customer.city", [null, "Oslo"])).toEqual([2, 3]);
  expect(filter("tags", ["a"])).toEqual([3]);
  expect(filter("customer.city", [])).toEqual([1, 3]);
  expect(filter("day", [new Date(1)])).toEqual([1]);
  expect(Object.keys(result.current.filtering.filters)).toEqual(["id", "tags", "day"]);
});

it("is empty while the items load, and keeps its page", () => {
  const { result, rerender } = renderHook((items) => useTable(items, { pageSize: 10 }));
  expect(result.current).toMatchObject({ showingItems: [], paging: { totalPages: 1 } });
  rerender(count(50));
  act(() => result.current.paging.goTo(3));
  rerender(undefined);
  expect(result.current).toMatchObject({
    stats: { start: 0, end: 0 },
    paging: { currentPage: 3, totalPages: 5 },
  });
  rerender(count(50));
  expect(result.current.stats.start).toBe(21);
});

it("keeps the first row in view when the page size changes", () => {
  const rows = count(250);
  const { result, rerender } = renderHook(
    (pageSize) => [useTable(rows, { pageSize }), usePagedItems(rows, pageSize)],
    { initialProps: 10 },
  );
  act(() => [result.current[0].paging, result.current[1][1]].forEach(({ goTo }) => goTo(6)));
  rerender(25);
  expect(result.current[0].stats).toMatchObject({ start: 51, end: 75 });
  expect(result.current[1][0][0].id).toBe(50);
});

it("agrees with a plain filter, search and stable sort", () => {
  const word = fc.constantFrom("a", "b", "ab");
  const row = fc.record({ x: word, inner: fc.option(fc.record({ n: fc.nat(3) })) });
  const wanted = fc.subarray([null, 0, 1, 2, 3]);
  fc.assert(
    fc.property(fc.array(row, { size: "medium" }), wanted, word, (rows, values, filterText) => {
      const n = ({ inner }) => inner?.n ?? null;
      const filters = { "inner.n": values };
      const state = { sortKey: "inner.n", sortDir: "desc", filterText, filters, page: 1 };
      const { result, unmount } = setUp({ state, filterKeys: ["x"] }, rows);
      expect(result.current.showingItems).toEqual(
        rows
          .filter((each) => values.length === 0 || values.includes(n(each)))
          .filter(({ x }) => x.includes(filterText))
          .sort((a, b) => (n(b) ?? -1) - (n(a) ?? -1)),
      );
      unmount();
    }),
  );
});
