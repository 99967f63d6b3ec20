"use client";

import { useRef, useState } from "react";
import { isSameValue } from "../lib/hookboard/same-value";
import { activeFilters, isSameFilters, type AnyFilters } from "../lib/table/filter-state";
import type { Filters } from "../lib/table/keys";
import { useStableActions } from "./stable-actions";
import type { CursorPaging } from "./table-state/cursor-paging";
import { useStableSorting } from "./table-state/sort-state";
import type { TableResult, TableState } from "./table-state/types";
import { isSameList, useSame } from "./table-state/use-same";
import { usePendingState } from "./use-controllable-state";
import { useStableCallback } from "./use-stable-callback";

export type { CursorPaging };

/** What a cursor table shows. It is `TableState`, with `cursors` in place of `page`. */
export interface CursorTableState<Item, Cursor = string, Name extends string = never> extends Omit<
  TableState<Item, Name>,
  "page"
> {
  /** The cursors that led to this page. It is empty on the first page. Send the last one. */
  cursors: readonly Cursor[];
}

export interface CursorPage<Item, Cursor = string> {
  /** The rows on one page. There may be none, even if another page follows. */
  items: readonly Item[];
  /** The cursor for the next page. null, undefined and "" mean that this page is the last. */
  nextCursor?: Cursor | null;
  /** How many rows match, if the API says so. The hook does not need it. */
  total?: number;
}

export interface CursorTableOptions<Item, Cursor = string, Name extends string = never> {
  /** The sort, search, filters and cursors. Build your query from it. */
  state: CursorTableState<Item, Cursor, NoInfer<Name>>;
  /** Called once for each action, with the next state. It may return a promise. */
  onStateChange: (next: CursorTableState<Item, Cursor, Name>) => void;
  /** True while `page` belongs to an earlier `state`. Pass it if you keep the previous rows. */
  isStale?: boolean;
}

export interface CursorTableResult<Item, Name extends string = never> extends Pick<
  TableResult<Item, Name>,
  "showingItems" | "sorting" | "filtering"
> {
  /** Spread it on `Table.CursorPaging`. */
  paging: CursorPaging;
}

/**
 * Table state for an API that gives a next cursor and no total. It fetches nothing: you build a
 * query from `state` and pass in the response, with no `nextCursor` on the last page.
 *
 * @param page The server's response, or undefined while it loads.
 * @example
 * const { data, isPlaceholderData: isStale } = useQuery({
 *   queryKey: ["payments", state],
 *   queryFn: () => fetchPayments({ search: state.filterText, cursor: state.cursors.at(-1) }),
 *   placeholderData: keepPreviousData,
 * });
 * const table = useCursorTable(data, { state, onStateChange: setState, isStale });
 */
export function useCursorTable<Item, Cursor = string, Name extends string = never>(
  page: CursorPage<Item, Cursor> | undefined,
  { state, onStateChange, isStale = false }: CursorTableOptions<NoInfer<Item>, Cursor, Name>,
): CursorTableResult<Item, Name> {
  type State = CursorTableState<Item, Cursor, Name>;
  const { pending, update } = usePendingState<State>(
    state,
    state,
    onStateChange,
    isSameState,
    hasMoved,
  );

  // `pending` shows only in the next render. These two differ from an action until that render.
  const actionCount = useRef(0);
  const [renderedCount, setRenderedCount] = useState(0);
  const act = useStableCallback((change: (previous: State) => State): void => {
    setRenderedCount(++actionCount.current);
    update(change);
  });

  /** A cursor belongs to its sort, search and filters, so a change to those starts over. */
  function changeView(getChange: (previous: State) => Partial<State>): void {
    act((previous) => {
      const next = { ...previous, ...getChange(previous) };
      return isSameView(next, previous) ? previous : { ...next, cursors: [] };
    });
  }

  function setFilter(key: string, values: readonly unknown[]): void {
    changeView(({ filters }) => {
      const next = Object.fromEntries(activeFilters({ ...filters, [key]: values }));
      return { filters: next as Filters<Item, Name> };
    });
  }

  const nextCursor = page?.nextCursor;
  const isEnd = nextCursor === undefined || nextCursor === null || nextCursor === "";
  const isUsed = state.cursors.some((cursor) => isSameValue(cursor, nextCursor));
  const hasNext = !isEnd && !isUsed && !isStale && !pending;
  function goForward(): void {
    if (!hasNext || actionCount.current !== renderedCount) return;
    act(() => ({ ...state, cursors: [...state.cursors, nextCursor as Cursor] }));
  }

  // Going back needs no rows, so these clicks add up while the state is on its way.
  const isOnFirst = (pending ?? state).cursors.length === 0;
  function goBackTo(end: number): void {
    if (isOnFirst && actionCount.current === renderedCount) return;
    act((previous) => ({ ...previous, cursors: previous.cursors.slice(0, end) }));
  }

  const sorting = useStableSorting<Item, Name>([state, changeView]);
  const filterActions = useStableActions({
    setFilterText: (filterText: string) => changeView(() => ({ filterText })),
    setFilter,
  });
  const moves = useStableActions({
    goBack: () => goBackTo(-1),
    goForward,
    goToFirst: () => goBackTo(0),
  });

  // A second checkbox has to build on the first, so the controls get pending filters at once.
  const filters = useSame<AnyFilters>((pending ?? state).filters ?? {}, isSameFilters);
  return {
    showingItems: useSame([...(page?.items ?? [])], isSameList),
    sorting,
    filtering: {
      filterText: state.filterText,
      filters: filters as Filters<Item, Name>,
      ...filterActions,
      isPending: pending !== undefined,
    },
    paging: {
      currentPage: state.cursors.length + 1,
      hasPrevious: state.cursors.length > 0,
      hasNext,
      ...moves,
    },
  };
}

interface AnyState {
  sortKey?: unknown;
  sortDir: string;
  filterText: string;
  filters?: AnyFilters;
  cursors: readonly unknown[];
}

function isSameView(a: AnyState, b: AnyState): boolean {
  const isSameSort = (a.sortKey ?? null) === (b.sortKey ?? null) && a.sortDir === b.sortDir;
  return isSameSort && a.filterText === b.filterText && isSameFilters(a.filters, b.filters);
}

function isSameState(a: AnyState, b: AnyState): boolean {
  return isSameView(a, b) && isSameValue(a.cursors, b.cursors);
}

/** The owner may answer with another state than it was sent, such as a trimmed search. */
function hasMoved(before: AnyState, now: AnyState): boolean {
  return !isSameState(before, now);
}
