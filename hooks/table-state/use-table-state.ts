import { activeFilters, isSameFilters, type AnyFilters } from "../../lib/table/filter-state";
import type { Filters } from "../../lib/table/keys";
import { useStableActions } from "../stable-actions";
import { usePendingState, type Control } from "../use-controllable-state";
import type { PageState } from "./paging";
import type { SortState } from "./sort-state";
import type { TableFiltering, TableState, TableStats } from "./types";
import { useSame } from "./use-same";

interface TableControls<Item, Name extends string> {
  sort: Control<SortState<Item, Name>>;
  text: Control<string>;
  page: PageState;
  /** The filters that the rows are for. `filtering.filters` can be ahead of them. */
  filters: AnyFilters;
  filtering: TableFiltering<Item, Name>;
}

/** The state of a client or server table. A new sort, search or filter goes to page 1. */
export function useTableState<Item, Name extends string>(
  initial: TableState<Item, Name>,
  controlled: TableState<Item, Name> | undefined,
  onChange: ((next: TableState<Item, Name>) => void) | undefined,
): TableControls<Item, Name> {
  const { state, pending, update, replace } = usePendingState(
    initial,
    controlled,
    onChange,
    isSameState,
    isOtherAnswer,
  );
  const filters = useSame<AnyFilters>(state.filters ?? {}, isSameFilters);
  // A second checkbox has to build on the first, so the controls get pending filters at once.
  const shownFilters = useSame<AnyFilters>((pending ?? state).filters ?? {}, isSameFilters);

  function updateSort(change: (sort: SortState<Item, Name>) => SortState<Item, Name>): void {
    update((previous) => ({ ...previous, ...change(previous), page: 1 }));
  }

  function updateText(change: (text: string) => string): void {
    update((previous) => {
      const filterText = change(previous.filterText);
      return filterText === previous.filterText ? previous : { ...previous, filterText, page: 1 };
    });
  }

  function setFilter(key: string, values: readonly unknown[]): void {
    update((previous) => {
      const next = Object.fromEntries(activeFilters({ ...previous.filters, [key]: values }));
      if (isSameFilters(next, previous.filters)) return previous;
      return { ...previous, filters: next as Filters<Item, Name>, page: 1 };
    });
  }

  function updatePage(change: (page: number) => number): void {
    update((previous) => ({ ...previous, page: change(previous.page) }));
  }

  const setFilterText = (text: string): void => updateText(() => text);
  const actions = useStableActions({ setFilterText, setFilter });

  return {
    sort: [state, updateSort],
    text: [state.filterText, updateText],
    page: {
      control: [state.page, updatePage],
      correct: controlled ? undefined : (page) => replace({ ...state, page }),
    },
    filters,
    filtering: {
      filterText: state.filterText,
      setFilterText: actions.setFilterText,
      filters: shownFilters as Filters<Item, Name>,
      setFilter: actions.setFilter,
      isPending: pending !== undefined,
    },
  };
}

/** The parts of the state in which two differ. */
function findChanges<Item, Name extends string>(
  a: TableState<Item, Name>,
  b: TableState<Item, Name>,
): string[] {
  const isSamePart = {
    sortKey: (a.sortKey ?? null) === (b.sortKey ?? null),
    sortDir: a.sortDir === b.sortDir,
    filterText: a.filterText === b.filterText,
    filters: isSameFilters(a.filters, b.filters),
    page: a.page === b.page,
  };
  return Object.entries(isSamePart).flatMap(([part, isSame]) => (isSame ? [] : part));
}

function isSameState<Item, Name extends string>(
  a: TableState<Item, Name>,
  b: TableState<Item, Name>,
): boolean {
  return findChanges(a, b).length === 0;
}

/** An owner may apply one part at a time, such as the search before the page. That is no answer yet. */
function isOtherAnswer<Item, Name extends string>(
  before: TableState<Item, Name>,
  now: TableState<Item, Name>,
  sent: TableState<Item, Name>,
): boolean {
  const missing = findChanges(now, sent);
  return findChanges(before, now).some((part) => missing.includes(part));
}

/** The first and last row numbers for `count` rows that come after `offset` others. */
export function toRange(offset: number, count: number): Pick<TableStats, "start" | "end"> {
  return count > 0 ? { start: offset + 1, end: offset + count } : { start: 0, end: 0 };
}
