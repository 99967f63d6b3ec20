import "server-only";
import type { IndexedFilter } from "../table/search";
import { createSearchIndex, type IndexedList } from "../table/search-index";
import type { User } from "../user";
import { USER_SEARCH } from "../user-table";

/** The longest that a slice keeps other requests waiting. */
const SLICE_MS = 8;
/** Long enough for the first search's answer to be on its way. */
const START_MS = 20;

/**
 * Returns a function that each search calls to get the index. The first gets none, and starts its
 * building, a slice at a time. An index that is partly built finds the same rows.
 */
export function createLazyIndex(users: readonly User[]): () => IndexedFilter<User> | undefined {
  let list: IndexedList<User> | undefined;
  let readyCount = 0;
  let isStarted = false;

  function buildSlice(): void {
    list ??= createSearchIndex<User>(USER_SEARCH.filterKeys, USER_SEARCH.columns)(users);
    const end = performance.now() + SLICE_MS;
    while (readyCount < users.length && performance.now() < end) list.prepare(readyCount++);
  }

  function buildBetweenRequests(): void {
    buildSlice();
    if (readyCount < users.length) setImmediate(buildBetweenRequests);
  }

  return function requestIndex() {
    // A serverless instance is frozen between requests, so each later search builds a slice too.
    if (isStarted) buildSlice();
    else setTimeout(buildBetweenRequests, START_MS);
    isStarted = true;
    return list?.filter;
  };
}
