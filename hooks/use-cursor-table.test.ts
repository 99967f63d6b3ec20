import { act, renderHook } from "@testing-library/react";
import fc from "fast-check";
import { useState } from "react";
import { expect, it, vi } from "vitest";
import { useCursorTable } from "./use-cursor-table";

const START = { sortDir: "asc", filterText: "", cursors: [] };

function setUp(page, state) {
  const onStateChange = vi.fn();
  const { result } = renderHook(() =>
    useCursorTable(page, { state: { ...START, ...state }, onStateChange }),
  );
  return { result, reports: () => onStateChange.mock.calls.flat() };
}

it.each(["abc", 0, { id: 7 }])("follows the cursor %j, even from an empty page", (nextCursor) => {
  const { result, reports } = setUp({ items: [], nextCursor });
  act(() => result.current.paging.goForward());
  expect(reports()).toEqual([{ ...START, cursors: [nextCursor] }]);
});

it.each([null, undefined, "", { id: 1 }])("ends at the cursor %j", (nextCursor) => {
  const { result, reports } = setUp({ items: [1], nextCursor }, { cursors: [{ id: 1 }] });
  act(() => result.current.paging.goForward());
  expect(result.current.paging).toMatchObject({ currentPage: 2, hasNext: false });
  expect(reports()).toEqual([]);
});

it("goes back, or to the first page, without any rows", () => {
  const { result, reports } = setUp(undefined, { cursors: ["a", "b"] });
  act(() => result.current.paging.goBack());
  act(() => result.current.paging.goToFirst());
  expect(reports().map(({ cursors }) => cursors)).toEqual([["a"], []]);
});

it("reports nothing for Previous on the first page", () => {
  const { result, reports } = setUp({ items: [] });
  act(() => result.current.paging.goBack());
  expect([result.current.paging.hasPrevious, reports()]).toEqual([false, []]);
});

it("starts over for a new sort, search or filter, but not for the same one", () => {
  const { result, reports } = setUp({ items: [] }, { cursors: ["a"] });
  act(() => result.current.sorting.onSort("name"));
  act(() => result.current.filtering.setFilterText("x"));
  act(() => result.current.filtering.setFilter("tag", [1]));
  act(() => result.current.filtering.setFilterText(""));
  expect(reports()).toEqual([
    { ...START, sortKey: "name" },
    { ...START, filterText: "x" },
    { ...START, filters: { tag: [1] } },
    { ...START, cursors: ["a"] },
  ]);
});

/** A cursor names its view and its page, so a state shows whether its cursors are its own. */
const toCursor = ({ filterText, sortKey, sortDir }, page) => ({
  view: `${filterText} ${sortKey} ${sortDir}`,
  page,
});

const ACTIONS = {
  next: ({ paging }) => paging.goForward(),
  nextTwice: ({ paging }) => [paging.goForward(), paging.goForward()],
  searchAndNext: ({ filtering, paging }) => [filtering.setFilterText("c"), paging.goForward()],
  back: ({ paging }) => paging.goBack(),
  first: ({ paging }) => paging.goToFirst(),
  searchA: ({ filtering }) => filtering.setFilterText("a"),
  searchNone: ({ filtering }) => filtering.setFilterText(""),
  sort: ({ sorting }) => sorting.onSort("name"),
};

it("never skips a page, repeats a cursor or sends one with another view, in any order", async () => {
  const arrivals = fc.constantFrom("state", "rows", "next");
  const steps = fc.array(fc.oneof(arrivals, fc.constantFrom(...Object.keys(ACTIONS))), {
    maxLength: 30,
    size: "max",
  });
  let deepest = 0;

  const property = fc.asyncProperty(steps, fc.boolean(), async (names, keepsRows) => {
    const sent = [];
    const queue = [];
    const { result, unmount } = renderHook(() => {
      const [stored, setStored] = useState(JSON.stringify(START));
      const [loadedFor, setLoadedFor] = useState(stored);
      const loaded = JSON.parse(loadedFor);
      const page = { items: [], nextCursor: toCursor(loaded, loaded.cursors.length + 2) };
      function onStateChange(next) {
        sent.push(next);
        return new Promise((done) => queue.push(() => done(setStored(JSON.stringify(next)))));
      }
      const isStale = loadedFor !== stored;
      // As from a URL, the state is a new object on each render.
      const options = { state: JSON.parse(stored), onStateChange, isStale };
      const table = useCursorTable(isStale && !keepsRows ? undefined : page, options);
      return { ...table, load: () => setLoadedFor(stored) };
    });

    for (const name of names) {
      const { hasNext, currentPage } = result.current.paging;
      const before = sent.length;
      await act(async () => {
        if (name === "state") queue.shift()?.();
        else if (name === "rows") result.current.load();
        else ACTIONS[name](result.current);
      });
      const pages = sent.slice(before).map(({ cursors }) => cursors.length + 1);
      if (name.startsWith("next")) expect(pages).toEqual(hasNext ? [currentPage + 1] : []);
    }
    for (const state of sent) {
      expect(state.cursors).toEqual(state.cursors.map((_, at) => toCursor(state, at + 2)));
      deepest = Math.max(deepest, state.cursors.length);
    }
    unmount();
  });
  await fc.assert(property, { examples: [[["next", "state", "rows", "next"], true]] });
  expect(deepest).toBeGreaterThan(1);
});

function createCircular() {
  const cursor = {};
  return Object.assign(cursor, { owner: { cursor } });
}
const refuse = () => {
  throw new Error("It cannot be read.");
};

it.each([
  ["whose toJSON throws", () => ({ toJSON: refuse })],
  ["whose getter throws", () => Object.defineProperty({}, "id", { get: refuse, enumerable: true })],
  ["that refers to itself", createCircular],
])("compares a cursor %s by identity", (_, create) => {
  const cursor = create();
  const hasNext = (nextCursor) =>
    setUp({ items: [], nextCursor }, { cursors: [cursor] }).result.current.paging.hasNext;
  expect([hasNext(create()), hasNext(cursor)]).toEqual([true, false]);
});
