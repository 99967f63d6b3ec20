import { afterEach, expect, it, vi } from "vitest";
import { createSearch } from "../table/search";
import { USER_SEARCH } from "../user-table";
import { generateUsers } from "./directory";
import { createLazyIndex } from "./lazy-index";

afterEach(() => vi.useRealTimers());

it("builds nothing for the first search, and ends up whole even if no timer ever runs", () => {
  vi.useFakeTimers();
  // Each row then takes a millisecond.
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now++);
  const users = generateUsers(0, 50);
  const search = (index) =>
    createSearch(users, USER_SEARCH.filterKeys, USER_SEARCH.columns, index)("an e");
  const requestIndex = createLazyIndex(users);
  expect(requestIndex()).toBeUndefined();

  const unindexedCounts = Array.from({ length: 10 }, () => {
    const index = requestIndex();
    expect(search(index)).toEqual(search());
    const readItself = vi.fn();
    index(users, "a", readItself);
    return readItself.mock.calls.length;
  });
  expect(unindexedCounts[0]).toBeGreaterThan(0);
  expect(unindexedCounts.at(-1)).toBe(0);
});
