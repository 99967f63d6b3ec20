import { useMemo, useState } from "react";
import { clampPage, cyclePage, pageAfterResize, rowsPerPage } from "../lib/table/pages";
import type { Control } from "./use-controllable-state";

export { pageAfterResize, rowsPerPage };

export interface PagingOptions {
  /** Go from the last page on to the first, and back. Without it, moves stop at the ends. */
  wrap?: boolean;
  /** Keeps the page in the caller's state instead of the hook's own. */
  control?: Control<number>;
}

export interface Paging {
  /** Counts from 1, and always exists. */
  currentPage: number;
  /** At least 1: an empty list has one empty page. */
  totalPages: number;
  /** Shows this page, or the nearest that exists. */
  goTo: (page: number) => void;
  /** Shows the page before. */
  goBack: () => void;
  /** Shows the page after. */
  goForward: () => void;
}

export interface RowPagingOptions extends PagingOptions {
  /** With `control`: replaces the page during render, when it has gone or the size has changed. */
  correct?: (page: number) => void;
}

/**
 * A page number that never leaves its range. Calls made in one event add up.
 *
 * @param pageCount How many pages there are.
 * @example
 * const { currentPage, goBack, goForward } = usePaging(slides.length, { wrap: true });
 */
export function usePaging(pageCount: number, { wrap, control }: PagingOptions = {}): Paging {
  const totalPages = Math.max(1, Math.ceil(pageCount) || 1);
  const [ownPage, setOwnPage] = useState(1);
  const [page, setPage] = control ?? [ownPage, setOwnPage];

  const currentPage = clampPage(page, totalPages);
  // Forget a page that has gone, or the view would jump back to it when the list grows again.
  if (!control && ownPage !== currentPage) setOwnPage(currentPage);

  const move = (getTarget: (from: number) => number): void =>
    setPage((previous) => {
      const from = clampPage(previous, totalPages);
      const target = Math.trunc(getTarget(from));
      if (Number.isNaN(target)) return from;
      return wrap ? cyclePage(target, totalPages) : clampPage(target, totalPages);
    });

  return {
    currentPage,
    totalPages,
    goTo: (target) => move(() => target),
    goBack: () => move((from) => from - 1),
    goForward: () => move((from) => from + 1),
  };
}

/**
 * Cuts a list into pages. Without a usable `pageSize`, everything is on one page.
 *
 * @param items The whole list.
 * @param pageSize Items on a page. Default: all of them.
 * @returns The items of the current page, and what `usePaging` returns.
 * @example
 * const [showingItems, paging] = usePagedItems(users, 10);
 */
export function usePagedItems<Item>(
  items: readonly Item[],
  pageSize?: number,
  options?: PagingOptions,
): [showingItems: Item[], paging: Paging] {
  const { paging, offset, size } = useRowPaging(items.length, pageSize, options);
  const showingItems = useMemo(() => items.slice(offset, offset + size), [items, offset, size]);
  return [showingItems, paging];
}

/**
 * Pages over a number of rows. While that is undefined the page stays, and a new `pageSize` keeps
 * the first row in view.
 *
 * @internal
 */
export function useRowPaging(
  total: number | undefined,
  pageSize: number | undefined,
  { wrap, control, ...options }: RowPagingOptions = {},
): { paging: Paging; offset: number; size: number } {
  const own = useState(1);
  const [page, setPage] = control ?? own;
  const correct = control ? options.correct : own[1];
  const size = rowsPerPage(pageSize, Number.MAX_SAFE_INTEGER);

  const [last, setLast] = useState({ page, size, rows: total ?? 0 });
  const rows = total ?? last.rows;
  const isSamePage = Object.is(page, last.page);
  if (!isSamePage || size !== last.size || !Object.is(rows, last.rows))
    setLast({ page, size, rows });

  const wanted = correct && isSamePage ? pageAfterResize(page, last.size, size) : page;
  const pageCount = total === undefined ? Math.max(rows / size, Math.trunc(wanted)) : rows / size;
  const paging = usePaging(pageCount, { wrap, control: [wanted, setPage] });
  if (page !== paging.currentPage) correct?.(paging.currentPage);

  return { paging, offset: (paging.currentPage - 1) * size, size };
}
