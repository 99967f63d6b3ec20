import { useEffect, useMemo } from "react";
import type { AnyColumns } from "../../lib/table/columns";
import type { IndexedFilter } from "../../lib/table/search";
import { createSearchIndex } from "../../lib/table/search-index";
import { isSameList, useSame } from "./use-same";

/** Half a frame, so that a key press never waits long for a slice to end. */
const SLICE_MS = 8;
/** Ends a slice where the clock is too coarse to, as it is under some privacy settings. */
const SLICE_ROWS = 5000;

/** An index of `items` that is built while the browser is idle, or undefined if it is not wanted. */
export function useSearchIndex<Item>(
  isWanted: boolean,
  items: readonly Item[],
  keys: readonly string[] | undefined,
  columns: AnyColumns<Item> | undefined,
): IndexedFilter<Item> | undefined {
  // Keys written inline are a new array on each render.
  const sameKeys = useSame(keys, (a, b) => !!a && !!b && isSameList(a, b));
  // It does not depend on `items`, so a new list costs only the rows that are new in it.
  const indexList = useMemo(
    () => (isWanted ? createSearchIndex(sameKeys, columns) : undefined),
    [isWanted, sameKeys, columns],
  );
  const list = useMemo(() => indexList?.(items), [indexList, items]);
  useEffect(() => list && countDownWhenIdle(items.length, list.prepare), [items, list]);
  return list?.filter;
}

/** Visits each row, in slices. Returns a function that stops it. */
function countDownWhenIdle(count: number, visit: (row: number) => void): () => void {
  // From the end, where a new chunk is: the rows before it are cheap, having been read already.
  let remaining = count;
  let cancel = whenIdle(runSlice);

  function runSlice(): void {
    const end = performance.now() + SLICE_MS;
    const stop = Math.max(0, remaining - SLICE_ROWS);
    while (remaining > stop && performance.now() < end) visit(--remaining);
    if (remaining > 0) cancel = whenIdle(runSlice);
  }
  return () => cancel();
}

function whenIdle(callback: () => void): () => void {
  // Safari has no `requestIdleCallback`.
  if (typeof requestIdleCallback === "undefined") {
    const timer = setTimeout(callback);
    return () => clearTimeout(timer);
  }
  // Without a timeout, Chromium waits up to 50 ms between slices, and for ever on a busy page.
  const request = requestIdleCallback(callback, { timeout: SLICE_MS });
  return () => cancelIdleCallback(request);
}
