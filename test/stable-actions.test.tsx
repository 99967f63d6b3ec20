// The rule: a function in a hook's result keeps its identity, so that an effect can list it.
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { act, render, renderHook, waitFor } from "@testing-library/react";
import { useEffect, useState } from "react";
import { describe, expect, it } from "vitest";
import { ConfirmStateProvider, useConfirm, useConfirmState } from "@/hooks/use-confirm-state";
import { usePaging } from "@/hooks/use-paging";
import { useSelection } from "@/hooks/use-selection";
import { useTable } from "@/hooks/use-table";
import { buildRegistry } from "@/reference/registry/registry";
import { readSources } from "./sources";

/** These are read during render, so they have to change with the state. */
const READ_IN_RENDER = ["isSelected", "getItemProps", "getAllProps"];
/** These belong to one opening or question. They still have to last through a plain re-render. */
const OF_ONE_OPENING = { usePanelState: ["finish"], usePanel: ["finish"] };

// Everything is written inline, so each render passes new objects and functions.
const rows = () => [{ id: 1 }, { id: 2 }, { id: 3 }];
const view = () => ({ sortDir: "asc", filterText: "" });
function useOwnState(first) {
  const [state, setState] = useState({ ...view(), ...first });
  return { state: { ...state }, onStateChange: (next) => setState(next), pageSize: 1 };
}

/** A hook that is not listed is called with no arguments. */
const HOOK_ARGUMENTS = {
  useAutoPaging: () => [3],
  useBulkSelection: () => [rows(), ({ id }) => id, { scope: {} }],
  useControllableState: () => [0, undefined, () => {}],
  useCursorTable: () => [{ items: rows(), nextCursor: 3 }, useOwnState({ cursors: [] })],
  useFilteredItemsByText: () => [rows()],
  useInterval: () => [() => {}, null],
  usePagedItems: () => [rows(), 1],
  usePaging: () => [3],
  usePendingState: () => [0, undefined, () => {}, Object.is],
  useQueryRenderer: () => [
    { queryKey: ["fails"], queryFn: () => Promise.reject(new Error("No.")), retry: false },
    { renderSuccess: () => null, renderError: (_, retry) => ({ retry }) },
  ],
  useRadioButtons: () => [{ options: ["a", "b"], onChange: () => {} }],
  useRowPaging: () => [3, 1],
  useSearchInput: () => [{ filterText: "", setFilterText: () => {} }],
  useSelection: () => [rows(), ({ id }) => id],
  useServerTable: () => [{ items: rows(), total: 3 }, useOwnState({ page: 1 })],
  useSortedItems: () => [rows()],
  useStableCallback: () => [() => {}],
  useStableComponent: () => [() => null],
  useTable: () => [rows(), { pageSize: 1 }],
};

/** The actions to call, to see the others outlast a change of state. None changes a page count. */
const CHANGES = {
  goForward: [],
  onSort: ["id"],
  openPanel: [],
  select: [[{ id: 1 }]],
  selectAllMatching: [],
  setFilterText: [" "],
  onChange: ["typed"],
  onChangeOption: ["b"],
  togglePlaying: [],
};

const modules = import.meta.glob([
  "../hooks/*.{ts,tsx}",
  "../hooks/use-*/index.ts",
  "!**/*.test.*",
  "!**/*.test-d.*",
]);
const items = buildRegistry(readSources(["hooks", "lib"], /(?<!\.test|\.test-d|\.d)\.tsx?$/));
const entries = await Promise.all(items.map(({ files }) => modules[`../${files[0].path}`]()));
const hooks = Object.entries(Object.assign({}, ...entries)).filter(([name]) => /^use/.test(name));

/** Each function in a result, by its path, such as "paging.goTo". */
function findFunctions(value, path = "result") {
  if (typeof value === "function") return [[path, value]];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, each]) => findFunctions(each, `${path}.${key}`));
}
const nameOf = (path) => path.split(".").at(-1);

function listChanged(before, after, excused) {
  const now = new Map(findFunctions(after));
  return findFunctions(before)
    .filter(([path, each]) => now.get(path) !== each && !excused.includes(nameOf(path)))
    .map(([path]) => path);
}

function Providers({ children }) {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <ConfirmStateProvider>{children}</ConfirmStateProvider>
    </QueryClientProvider>
  );
}

it.each(hooks)("%s keeps the identity of its functions", async (name, useHook) => {
  const useCall = () => useHook(...(HOOK_ARGUMENTS[name]?.() ?? []));
  const { result, rerender } = renderHook(useCall, { wrapper: Providers });
  if (name === "useQueryRenderer")
    await waitFor(() => expect(result.current).toHaveProperty("retry"));
  const first = result.current;
  rerender();
  expect(listChanged(first, result.current, READ_IN_RENDER)).toEqual([]);

  for (const [path, action] of findFunctions(first)) {
    if (nameOf(path) in CHANGES) act(() => action(...CHANGES[nameOf(path)]));
  }
  const excused = [...READ_IN_RENDER, ...(OF_ONE_OPENING[name] ?? [])];
  expect(listChanged(first, result.current, excused)).toEqual([]);
});

it("gives each question its own answer, which lasts for as long as that question", () => {
  const useBoth = () => ({ confirm: useConfirm(), ...useConfirmState() });
  const { result, rerender } = renderHook(useBoth, { wrapper: Providers });
  act(() => ["First?", "Second?"].forEach((title) => result.current.confirm({ title })));
  const first = result.current;
  rerender();
  expect(listChanged(first, result.current, [])).toEqual([]);
  act(() => first.answer(true));
  act(() => first.answer(true));
  expect([result.current.question.title, result.current.dialogProps.open]).toEqual([
    "Second?",
    true,
  ]);
});

describe("in an effect that lists it", () => {
  it("clear runs only when the search changes", () => {
    const { result, rerender } = renderHook(
      ({ filterText }) => {
        const { clear, ...selection } = useSelection(rows(), ({ id }) => id);
        useEffect(() => clear(), [filterText, clear]);
        return selection;
      },
      { initialProps: { filterText: "" } },
    );
    act(() => result.current.toggleAll());
    expect(result.current.selectedItems).toHaveLength(3);
    rerender({ filterText: "a" });
    expect(result.current.selectedItems).toEqual([]);
  });

  describe.each([
    [
      "usePaging",
      function usePages(count) {
        return usePaging(count);
      },
    ],
    [
      "useTable",
      function usePages(count) {
        return useTable(rows().slice(0, count), { pageSize: 1 }).paging;
      },
    ],
  ])("goTo of %s", (_, usePages) => {
    it("does not undo Next", () => {
      const { result, rerender } = renderHook(
        ({ query }) => {
          const { goTo, ...paging } = usePages(3);
          useEffect(() => goTo(1), [query, goTo]);
          return paging;
        },
        { initialProps: { query: "" } },
      );
      act(() => result.current.goForward());
      expect(result.current.currentPage).toBe(2);
      rerender({ query: "a" });
      expect(result.current.currentPage).toBe(1);
    });

    function InEffect({ count }) {
      const { goTo, currentPage } = usePages(count);
      useEffect(() => goTo(3), [goTo]);
      return currentPage;
    }
    function InRender({ count }) {
      const { goTo, currentPage } = usePages(count);
      const [seenCount, setSeenCount] = useState(count);
      if (count !== seenCount) {
        setSeenCount(count);
        goTo(3);
      }
      return currentPage;
    }
    it.each([InEffect, InRender])("reaches a page that exists only later: $name", (Pages) => {
      const { container, rerender } = render(<Pages count={1} />);
      rerender(<Pages count={3} />);
      expect(container).toHaveTextContent("3");
    });
  });
});
