import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { startTransition, Suspense, use, useEffect, useState } from "react";
import { describe, expect, it, vi } from "vitest";
import { Table } from "@/components/table";

const ROWS = Array.from({ length: 60 }, (_, id) => ({ id, tag: "abc"[id % 3] }));
const START = { sortDir: "asc", filterText: "", page: 1 };

/** A promise that a test settles. */
function createGate() {
  const gate = {};
  gate.promise = new Promise((resolve, reject) => Object.assign(gate, { resolve, reject }));
  return gate;
}

function Parts({ table: { filtering, paging, stats }, pagingProps }) {
  const tags = filtering.filters.tag ?? [];
  return (
    <>
      <Table.Search {...filtering} />
      {[..."ab"].map((tag) => (
        <button key={tag} onClick={() => filtering.setFilter("tag", [...tags, tag])}>
          {tag}
        </button>
      ))}
      <Table.Stats {...stats} />
      <Table.Paging {...paging} {...pagingProps} />
    </>
  );
}

const click = (name) => act(async () => screen.getByRole("button", { name }).click());
const box = () => screen.getByRole("searchbox");
const type = (value) => act(async () => fireEvent.change(box(), { target: { value } }));

const HOOKS = {
  useTable: (options) => Table.useTable(ROWS, options),
  useServerTable: (options) =>
    Table.useServerTable({ items: ROWS.slice(0, 5), total: 60 }, options),
};

/** Each gives the state, and an `onStateChange` that applies it only once the gate opens. */
const OWNERS = {
  "a transition that suspends": function useSuspending(gate) {
    const [state, setState] = useState(START);
    if (state !== START) use(gate.promise);
    return [state, (next) => startTransition(() => setState(next))];
  },
  "a promise": function usePromising(gate) {
    const [state, setState] = useState(START);
    return [state, (next) => gate.promise.then(() => setState(next))];
  },
};

describe.each(Object.keys(HOOKS))("%s", (hook) => {
  describe.each(Object.keys(OWNERS))("with state that comes back through %s", (owner) => {
    function setUp() {
      const gate = createGate();
      function Page() {
        const [state, onStateChange] = OWNERS[owner](gate);
        const table = HOOKS[hook]({ state, onStateChange, pageSize: 5 });
        const shown = JSON.stringify({ ...state, isPending: table.filtering.isPending });
        return [
          <Parts key="parts" table={table} />,
          <data key="state" title="state" value={shown} />,
        ];
      }
      render(<Page />, { wrapper: Suspense });
      const read = () => JSON.parse(screen.getByTitle("state").value);
      return { read, arrive: () => act(async () => gate.resolve()) };
    }

    it("applies a search and two filters, and keeps the text in the box meanwhile", async () => {
      const { read, arrive } = setUp();
      await type("1");
      await act(async () => fireEvent.blur(box()));
      await click("a");
      await click("b");
      expect([box().value, read()]).toEqual(["1", { ...START, isPending: true }]);
      await arrive();
      expect(read()).toMatchObject({
        filterText: "1",
        filters: { tag: ["a", "b"] },
        isPending: false,
      });
    });

    it("adds up three clicks on Next", async () => {
      const { read, arrive } = setUp();
      for (let times = 0; times < 3; times++) await click("Next page");
      await arrive();
      expect(read().page).toBe(4);
    });
  });
});

it.each(["resolve", "reject"])("forgets a change that is turned down by %s", async (how) => {
  const gate = createGate();
  const onStateChange = vi.fn().mockReturnValueOnce(gate.promise);
  const Page = () => (
    <Parts table={Table.useTable(ROWS, { state: START, onStateChange, pageSize: 5 })} />
  );
  render(<Page />);
  await type("zzz");
  fireEvent.blur(box());
  await act(async () => gate[how](new Error("Blocked")));
  await click("Next page");
  expect(onStateChange).toHaveBeenLastCalledWith({ ...START, page: 2 });
  expect(box()).toHaveValue("");
  expect(console.error.mock.calls.splice(0)).toHaveLength(how === "reject" ? 1 : 0);
});

it("follows the owner once it has caught up, even if its promise is still pending", async () => {
  const { result } = renderHook(() => {
    const [state, setState] = useState(START);
    const onStateChange = (next) => new Promise(() => setState({ ...next }));
    return { setState, ...Table.useTable(ROWS, { state, onStateChange, pageSize: 5 }) };
  });
  act(() => result.current.paging.goForward());
  act(() => result.current.setState({ ...START, page: 7 }));
  act(() => result.current.paging.goForward());
  expect(result.current.paging.currentPage).toBe(8);
});

it("uncontrolled, keeps a search that is suspended when a sort overtakes it", async () => {
  const gate = createGate();
  const lists = new Set();
  const { result } = renderHook(
    () => {
      const table = Table.useTable(ROWS, { filterKeys: ["tag"], pageSize: 5 });
      if (table.filtering.filterText) use(gate.promise);
      useEffect(() => void lists.add(table.showingItems));
      return table;
    },
    { wrapper: Suspense },
  );
  await act(async () => startTransition(() => result.current.filtering.setFilterText("b")));
  await act(async () => result.current.sorting.onSort("id"));
  expect(result.current).toMatchObject({
    filtering: { filterText: "" },
    sorting: { sortKey: "id" },
  });
  // The render that was abandoned has not replaced the rows that are on screen.
  expect(lists.size).toBe(1);

  await act(async () => gate.resolve());
  act(() => result.current.sorting.onSort("id"));
  expect(result.current.showingItems.map(({ id }) => id)).toEqual([58, 55, 52, 49, 46]);
});

it("gives a repeated render the same rows, so that state derived from them settles", () => {
  const { result } = renderHook(() => {
    const table = Table.useTable([...ROWS], { pageSize: 5 });
    const [previous, setPrevious] = useState(table.showingItems);
    if (previous !== table.showingItems) setPrevious(table.showingItems);
    return table;
  });
  act(() => result.current.paging.goForward());
  expect(result.current.stats.start).toBe(6);
});

it.each(["goTo", "onChange"])("still tells a custom %s about Next", async (name) => {
  const custom = vi.fn();
  const Page = () => (
    <Parts table={Table.useTable(ROWS, { pageSize: 5 })} pagingProps={{ [name]: custom }} />
  );
  render(<Page />);
  await click("Next page");
  expect(custom.mock.calls).toEqual([[2]]);
});

it.each([
  ["useTable", () => Table.useTable(undefined)],
  [
    "useServerTable",
    () => Table.useServerTable(undefined, { state: { ...START, page: 2 }, pageSize: 5 }),
  ],
])("announces no counts while the rows of %s load", (_, useRows) => {
  const Page = () => <Parts table={useRows()} />;
  render(<Page />);
  expect(screen.getByRole("status").textContent).toBe("");
});

it("does not bring back a search that the owner changed, and then cleared", () => {
  const { result } = renderHook(() => {
    const [state, setState] = useState(START);
    const onStateChange = (next) =>
      new Promise(() => setState({ ...next, filterText: next.filterText.toLowerCase() }));
    return { state, setState, ...Table.useTable(ROWS, { state, onStateChange, pageSize: 5 }) };
  });
  act(() => result.current.filtering.setFilterText("A"));
  act(() => result.current.setState(START));
  act(() => result.current.paging.goForward());
  expect(result.current.state).toEqual({ ...START, page: 2 });
});

it("still builds on the last action while the earlier ones arrive", () => {
  const onStateChange = vi.fn(() => new Promise(() => {}));
  const { result, rerender } = renderHook(
    (page) => Table.useTable(ROWS, { state: { ...START, page }, onStateChange, pageSize: 5 }),
    { initialProps: 1 },
  );
  for (let times = 0; times < 3; times++) act(() => result.current.paging.goForward());
  for (const page of [2, 3]) rerender(page);
  act(() => result.current.paging.goForward());
  expect(onStateChange).toHaveBeenLastCalledWith({ ...START, page: 5 });
});

it.each(["goTo", "onChange"])("pages another table through its %s", async (name) => {
  function Page() {
    const [a, b] = [Table.useTable(ROWS, { pageSize: 5 }), Table.useTable(ROWS, { pageSize: 5 })];
    const title = `${a.paging.currentPage} ${b.paging.currentPage}`;
    return <Table.Paging {...a.paging} {...{ [name]: b.paging.goTo }} title={title} />;
  }
  render(<Page />);
  await click("Next page");
  expect(screen.getByRole("navigation")).toHaveAttribute("title", "1 2");
});

it("pages with goBack and goForward alone, and disables First and Last", async () => {
  const steps = { goBack: vi.fn(), goForward: vi.fn() };
  render(<Table.Paging currentPage={3} totalPages={9} {...steps} />);
  for (const name of ["Previous page", "Next page"]) await click(name);
  expect([steps.goBack.mock.calls, steps.goForward.mock.calls]).toEqual([[[]], [[]]]);
  expect(screen.getAllByRole("button").map(({ disabled }) => disabled)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

it("goes on waiting for an owner that applies the search before the page", () => {
  const onStateChange = vi.fn(() => new Promise(() => {}));
  const { result, rerender } = renderHook(
    (filterText) =>
      Table.useTable(ROWS, {
        state: { ...START, filterText, page: 3 },
        onStateChange,
        pageSize: 1,
      }),
    { initialProps: "" },
  );
  act(() => result.current.filtering.setFilterText("1"));
  rerender("1");
  act(() => result.current.paging.goForward());
  expect(onStateChange).toHaveBeenLastCalledWith({ ...START, filterText: "1", page: 2 });
});

it("keeps every filter while a slow owner applies a choice that was undone", async () => {
  const queue = [];
  const { result } = renderHook(() => {
    const [state, setState] = useState(START);
    const onStateChange = (next) => new Promise((done) => queue.push(() => done(setState(next))));
    return Table.useTable(ROWS, { state, onStateChange }).filtering;
  });
  const choose = (tags) => act(() => result.current.setFilter("tag", tags));
  [["a"], [], ["b"]].forEach(choose);
  await act(async () => queue.shift()());
  expect(result.current.filters).toEqual({ tag: ["b"] });
});
