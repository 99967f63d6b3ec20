import { useMemo, useState } from "react";
import type { Control } from "./use-controllable-state";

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
  goTo: (page: number) => void;
  goBack: () => void;
  goForward: () => void;
}

/**
 * A page number that never leaves its range. Calls made in one event add up.
 *
 * @example
 * const { currentPage, goBack, goForward } = usePaging(slides.length, { wrap: true });
 */
export function usePaging(pageCount: number, { wrap, control }: PagingOptions = {}): Paging {
  const totalPages = Math.max(1, Math.ceil(pageCount) || 1);
  const [ownPage, setOwnPage] = useState(1);
  const [page, setPage] = control ?? [ownPage, setOwnPage];

  const currentPage = clamp(page, totalPages);
  // Forget a page that has gone, or the view would jump back to it when the list grows again.
  if (!control && ownPage !== currentPage) setOwnPage(currentPage);

  const move = (getTarget: (from: number) => number): void =>
    setPage((previous) => {
      const from = clamp(previous, totalPages);
      const target = Math.trunc(getTarget(from));
      if (Number.isNaN(target)) return from;
      return wrap ? cycle(target, totalPages) : clamp(target, totalPages);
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
 * @example
 * const [showingItems, paging] = usePagedItems(users, 10);
 */
export function usePagedItems<Item>(
  items: readonly Item[],
  pageSize?: number,
  options?: PagingOptions,
): [showingItems: Item[], paging: Paging] {
  const size = rowsPerPage(pageSize, items.length);
  const paging = usePaging(size && items.length / size, options);
  const offset = (paging.currentPage - 1) * size;
  const showingItems = useMemo(() => items.slice(offset, offset + size), [items, offset, size]);
  return [showingItems, paging];
}

/** How many rows a full page holds, given a `pageSize` that may be missing, 0 or infinite. */
export function rowsPerPage(pageSize: number | undefined, rowCount: number): number {
  return pageSize && pageSize >= 1 ? Math.min(Math.floor(pageSize), rowCount) : rowCount;
}

function clamp(page: number, totalPages: number): number {
  return Math.min(Math.max(Math.trunc(page) || 1, 1), totalPages);
}

function cycle(page: number, totalPages: number): number {
  if (!Number.isFinite(page)) return clamp(page, totalPages);
  return ((((page - 1) % totalPages) + totalPages) % totalPages) + 1;
}
