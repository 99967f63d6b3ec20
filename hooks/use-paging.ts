import { useMemo, useState } from "react";
import { usePagedRows, useStablePaging, type Paging } from "./table-state/paging";
import type { Control } from "./use-controllable-state";

export { pageAfterResize, rowsPerPage } from "../lib/table/pages";
export type { Paging };

export interface PagingOptions {
  /** Whether the page after the last is the first, and the other way round. Default: false. */
  wrap?: boolean;
  /** Keeps the page in your own state. Pass a `[value, setValue]` pair, as from `useState`. */
  control?: Control<number>;
}

export interface RowPagingOptions extends PagingOptions {
  /** With `control`: called during render to replace a page that no longer exists or has moved. */
  correct?: (page: number) => void;
}

/**
 * A page number that never leaves its range. Several calls in one event add up.
 *
 * @param pageCount The number of pages.
 * @example
 * const { currentPage, goBack, goForward } = usePaging(slides.length, { wrap: true });
 */
export function usePaging(pageCount: number, { wrap, control }: PagingOptions = {}): Paging {
  const [ownPage, setOwnPage] = useState(1);
  const paging = useStablePaging(control ?? [ownPage, setOwnPage], pageCount, wrap);

  // Forget a page that no longer exists, or the view would jump back when the list grows again.
  if (!control && ownPage !== paging.currentPage) setOwnPage(paging.currentPage);

  return paging;
}

/**
 * Splits a list into pages. Without a `pageSize` of at least 1, everything is on one page.
 *
 * @param items The whole list.
 * @param pageSize The number of items on a page. Default: all of them.
 * @returns The items on the current page, and the result of `usePaging`.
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
 * `usePagedRows`, with state of its own unless it is given `control`.
 *
 * @internal
 */
export function useRowPaging(
  total: number | undefined,
  pageSize: number | undefined,
  { wrap, control, correct }: RowPagingOptions = {},
): { paging: Paging; offset: number; size: number } {
  const [ownPage, setOwnPage] = useState(1);
  return usePagedRows(total, pageSize, {
    control: control ?? [ownPage, setOwnPage],
    correct: control ? correct : setOwnPage,
    wrap,
  });
}
