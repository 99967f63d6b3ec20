import { activeFilters, isSameFilters, type AnyFilters } from "../../lib/table/filter";
import type { Filters } from "../../lib/table/keys";
import { useControllableState, type Control } from "../use-controllable-state";
import type { RowPagingOptions } from "../use-paging";
import type { SortState } from "../use-sorting";
import type { TableFiltering, TableState, TableStats } from "./types";
import { useSame } from "./use-same";

interface TableControls<Item, Name extends string> {
  sort: Control<SortState<Item, Name>>;
  text: Control<string>;
  page: RowPagingOptions;
  filtering: TableFiltering<Item, Name>;
}

/** The state of a table and the rules for changing it, wherever its rows are worked out. */
export function useTableState<Item, Name extends string>(
  initial: TableState<Item, Name>,
  controlled: TableState<Item, Name> | undefined,
  onChange: ((next: TableState<Item, Name>) => void) | undefined,
): TableControls<Item, Name> {
  const [state, update, correct] = useControllableState(initial, controlled, onChange);
  const filters = useSame<AnyFilters>(state.filters ?? {}, isSameFilters);

  // A new sort, search or filter goes to page 1.
  const changeText: Control<string>[1] = (change) =>
    update((last) => {
      const filterText = change(last.filterText);
      return filterText === last.filterText ? last : { ...last, filterText, page: 1 };
    });

  const setFilter = (key: string, values: readonly unknown[]): void =>
    update((last) => {
      const next = Object.fromEntries(activeFilters({ ...last.filters, [key]: values }));
      if (isSameFilters(next, last.filters)) return last;
      return { ...last, filters: next as Filters<Item, Name>, page: 1 };
    });

  return {
    sort: [state, (change) => update((last) => ({ ...last, ...change(last), page: 1 }))],
    text: [state.filterText, changeText],
    page: {
      control: [state.page, (change) => update((last) => ({ ...last, page: change(last.page) }))],
      // A controlled page is the caller's to correct.
      correct: controlled ? undefined : (page) => correct({ ...state, page }),
    },
    filtering: {
      filterText: state.filterText,
      setFilterText: (text) => changeText(() => text),
      filters: filters as Filters<Item, Name>,
      setFilter,
    },
  };
}

/** The counts for `showing` rows that come after `offset` others. */
export function toStats(
  offset: number,
  showing: number,
  totalItems: number,
  unfilteredItems: number,
): TableStats {
  const [start, end] = showing > 0 ? [offset + 1, offset + showing] : [0, 0];
  return { start, end, totalItems, unfilteredItems };
}
