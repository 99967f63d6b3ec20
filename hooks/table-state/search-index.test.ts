import { act, renderHook } from "@testing-library/react";
import fc from "fast-check";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { useTable } from "../use-table";

const makeRows = (count, first = 0) =>
  Array.from({ length: count }, (_, at) => ({ name: `Row ${first + at}`, team: at % 3 }));

/** A table whose one searched cell takes a millisecond of the fake clock to read. */
function setUp(rows, options = { searchIndex: true }) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const read = vi.fn(({ name }) => {
    now++;
    return name;
  });
  const columns = { name: { text: read } };
  const useRows = (items) => useTable(items, { filterKeys: ["name"], columns, ...options });
  return { read, ...renderHook(useRows, { initialProps: rows }) };
}

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));

describe.each([true, false])("with requestIdleCallback: %s", (hasIdleCallback) => {
  beforeEach(() => {
    vi.stubGlobal("requestIdleCallback", hasIdleCallback ? (run) => setTimeout(run) : undefined);
    vi.stubGlobal("cancelIdleCallback", hasIdleCallback ? clearTimeout : undefined);
  });

  it("builds in slices of less than a frame, and stops on unmount", () => {
    const { read, unmount } = setUp(makeRows(100));
    expect(read).not.toHaveBeenCalled();
    vi.runOnlyPendingTimers();
    expect(read).toHaveBeenCalledTimes(8);
    unmount();
    vi.runAllTimers();
    expect(read).toHaveBeenCalledTimes(8);
  });

  it("reads each row once, through searches, a filter, a new chunk and an edit", () => {
    const rows = makeRows(100);
    const { read, result, rerender } = setUp(rows);
    vi.runOnlyPendingTimers();
    const more = [...rows, ...makeRows(50, 100)];
    rerender(more);
    vi.runAllTimers();
    rerender(more.with(3, { name: "Edited", team: 0 }));
    vi.runAllTimers();

    act(() => result.current.filtering.setFilterText("row 14"));
    expect(result.current.stats.totalItems).toBe(12);
    act(() => result.current.filtering.setFilter("team", [0]));
    act(() => result.current.filtering.setFilterText("edit"));
    expect(result.current.showingItems).toEqual([{ name: "Edited", team: 0 }]);
    expect(read).toHaveBeenCalledTimes(151);
  });
});

it("prepares nothing without the option", () => {
  const { read } = setUp(makeRows(10), {});
  vi.runAllTimers();
  expect(read).not.toHaveBeenCalled();
});

it("starts over for new columns, whose text may differ", () => {
  const rows = makeRows(3);
  const { result, rerender } = renderHook(
    (prefix) =>
      useTable(rows, {
        searchIndex: true,
        columns: { name: { text: (row) => prefix + row.name } },
      }),
    { initialProps: "old" },
  );
  vi.runAllTimers();
  rerender("new");
  act(() => result.current.filtering.setFilterText("newrow"));
  expect(result.current.showingItems).toEqual(rows);
});

it("shows the same rows as a table without it, at any moment", () => {
  const step = fc.oneof(
    fc.record({ slice: fc.constant(true) }),
    fc.record({ search: fc.string({ unit: fc.constantFrom(..."ro12 é"), maxLength: 3 }) }),
    fc.record({ teams: fc.subarray([0, 1, 2]) }),
    fc.record({ add: fc.nat(20) }),
    fc.record({ edit: fc.nat(29) }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 15, size: "max" }), (steps) => {
      let rows = makeRows(30);
      const tables = [setUp(rows, {}), setUp(rows)];
      for (const each of steps) {
        if (each.slice) vi.runOnlyPendingTimers();
        if ("add" in each) rows = [...rows, ...makeRows(each.add, rows.length)];
        if ("edit" in each) rows = rows.with(each.edit, { name: "René 21", team: 1 });
        for (const { result, rerender } of tables) {
          rerender(rows);
          if ("search" in each) act(() => result.current.filtering.setFilterText(each.search));
          if (each.teams) act(() => result.current.filtering.setFilter("team", each.teams));
        }
        expect(tables[1].result.current.showingItems).toEqual(
          tables[0].result.current.showingItems,
        );
      }
      tables.forEach(({ unmount }) => unmount());
    }),
    { numRuns: 50 },
  );
});
