import { useMemo, useState } from "react";
import { clampPage, cyclePage, pageAfterResize, rowsPerPage } from "../../lib/table/pages";
import type { Control } from "../use-controllable-state";
import { useStableCallback } from "../use-stable-callback";

export interface Paging {
  /** The current page, counting from 1. It always exists. */
  currentPage: number;
  /** The number of pages. An empty list has one empty page. */
  totalPages: number;
  /** Goes to this page, or to the nearest one that exists. */
  goTo: (page: number) => void;
  /** Goes to the previous page. */
  goBack: () => void;
  /** Goes to the next page. */
  goForward: () => void;
}

// Lets `Table.Paging` tell a hook's own `goTo` from a wrapper that has to see every click.
export const hookGoTos = new WeakSet<object>();
// For each `goBack` and `goForward`, the `goTo` that moves the same page.
const goToOfStep = new WeakMap<object, object>();

/** Whether `step` can stand in for a call of `onChange`, because both move one hook's page. */
export function isStepOf(step: object, onChange: object): boolean {
  return hookGoTos.has(onChange) && (goToOfStep.get(step) ?? onChange) === onChange;
}

/** Turns a page number and its setter into moves that never leave the range. */
export function toPaging([page, update]: Control<number>, count: number, wrap = false): Paging {
  const totalPages = toPageCount(count);

  function move(getTarget: (from: number) => number): void {
    update((previous) => {
      const from = clampPage(previous, totalPages);
      const target = Math.trunc(getTarget(from));
      if (Number.isNaN(target)) return from;
      return wrap ? cyclePage(target, totalPages) : clampPage(target, totalPages);
    });
  }

  const goTo = (target: number): void => move(() => target);
  const goBack = (): void => move((from) => from - 1);
  const goForward = (): void => move((from) => from + 1);
  hookGoTos.add(goTo);
  goToOfStep.set(goBack, goTo).set(goForward, goTo);

  return { currentPage: clampPage(page, totalPages), totalPages, goTo, goBack, goForward };
}

/**
 * `toPaging`, with moves that keep their identity until the page count changes. They cannot outlast
 * it, because a caller may go to a new page in the very render that adds it.
 */
export function useStablePaging(
  [page, update]: Control<number>,
  count: number,
  wrap = false,
): Paging {
  const totalPages = toPageCount(count);
  const stableUpdate = useStableCallback(update);
  const moves = useMemo(
    () => toPaging([1, stableUpdate], totalPages, wrap),
    [stableUpdate, totalPages, wrap],
  );
  return { ...moves, currentPage: clampPage(page, totalPages) };
}

function toPageCount(count: number): number {
  return Math.max(1, Math.ceil(count) || 1);
}

export interface PageState {
  control: Control<number>;
  /** Replaces the page during render. Leave it out when the caller owns the page. */
  correct?: (page: number) => void;
  wrap?: boolean;
}

/** Pagination over `total` rows, which is undefined while they load. */
export function usePagedRows(
  total: number | undefined,
  pageSize: number | undefined,
  { control: [page, update], correct, wrap }: PageState,
): { paging: Paging; offset: number; size: number } {
  const size = rowsPerPage(pageSize, Number.MAX_SAFE_INTEGER);

  const [previous, setPrevious] = useState({ page, size, rowCount: total ?? 0 });
  const rowCount = total ?? previous.rowCount;
  const isSamePage = Object.is(page, previous.page);
  if (!isSamePage || size !== previous.size || !Object.is(rowCount, previous.rowCount)) {
    setPrevious({ page, size, rowCount });
  }

  // When only the page size has changed, keep the first row in view.
  const wantedPage = correct && isSamePage ? pageAfterResize(page, previous.size, size) : page;
  // While the rows load, assume that the wanted page exists.
  const minimumCount = total === undefined ? Math.trunc(wantedPage) : 1;
  const pageCount = Math.max(rowCount / size, minimumCount);
  const paging = useStablePaging([wantedPage, update], pageCount, wrap);
  if (page !== paging.currentPage) correct?.(paging.currentPage);

  return { paging, offset: (paging.currentPage - 1) * size, size };
}
