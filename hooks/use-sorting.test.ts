import { act, renderHook } from "@testing-library/react";
import { expect, it } from "vitest";
import { useSortedItems } from "./use-sorting";

const ITEMS = Object.freeze([
  { name: "Zoe", age: 1 },
  { name: "Åsa", age: 3 },
  { name: "Bo", age: 2 },
]);
const names = ({ current }) => current.sortedItems.map(({ name }) => name).join();

it("keeps the input order until there is a key", () => {
  expect(names(renderHook(() => useSortedItems(ITEMS)).result)).toBe("Zoe,Åsa,Bo");
});

it("starts where it is told, flips on the same key, and starts a new key ascending", () => {
  const { result } = renderHook(() => useSortedItems(ITEMS, { sortKey: "name", sortDir: "desc" }));
  expect(names(result)).toBe("Zoe,Bo,Åsa");
  act(() => result.current.onSort("name"));
  expect(names(result)).toBe("Åsa,Bo,Zoe");
  act(() => result.current.onSort("age"));
  expect(names(result)).toBe("Zoe,Bo,Åsa");
  act(() => result.current.onSort("age"));
  expect(result.current).toMatchObject({ sortKey: "age", sortDir: "desc" });
});

it("follows a change of locale", () => {
  const { result, rerender } = renderHook((locale) =>
    useSortedItems(ITEMS, { sortKey: "name", locale }),
  );
  rerender("sv");
  expect(names(result)).toBe("Bo,Zoe,Åsa");
});

it.each([
  ["in another order", ([a, , c, d]) => [d, c, a]],
  ["copied", ([a, , c, d]) => [a, { ...d }, c]],
])("sorts items that are %s than in their source", (_, pick) => {
  const source = [..."abcd"].map((name) => ({ name }));
  const { result } = renderHook(() => useSortedItems(pick(source), { source, sortKey: "name" }));
  expect(names(result)).toBe("a,c,d");
});
