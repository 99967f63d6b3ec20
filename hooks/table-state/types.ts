import type { Filters, FilterValues, TableKey } from "../../lib/table/keys";
import type { Filtering } from "../use-filtered-items";
import type { Paging } from "../use-paging";
import type { Sorting, SortState } from "../use-sorting";

/** A table's view. `Name` is the keys of its `columns`, if it has any. */
export interface TableState<Item, Name extends string = never> extends SortState<Item, Name> {
  /** The text in the search box. */
  filterText: string;
  /** For each key, the values that pass. */
  filters?: Filters<Item, Name>;
  /** Counts from 1. */
  page: number;
}

export interface TableFiltering<Item, Name extends string = never> extends Filtering {
  /** For each key, the values that pass. */
  filters: Filters<Item, Name>;
  /** Keeps the rows whose value for `key` is among `values`. An empty list ends that filter. */
  setFilter: <Key extends TableKey<Item, Name>>(
    key: Key,
    values: FilterValues<Item, Name, Key>,
  ) => void;
}

export interface TableStats {
  /** The first row showing, from 1, or 0 when there is none. */
  start: number;
  /** The last row showing, or 0 when there is none. */
  end: number;
  /** Rows left by the search and the filters. */
  totalItems: number;
  /** Rows before the search and the filters. */
  unfilteredItems: number;
}

export interface TableResult<Item, Name extends string = never> {
  /** The rows of the current page. */
  showingItems: Item[];
  /** Spread it on `Table.Header`. */
  sorting: Sorting<Item, Name>;
  /** Spread it on `Table.Search`. */
  filtering: TableFiltering<Item, Name>;
  /** Spread it on `Table.Paging`. */
  paging: Paging;
  /** Spread it on `Table.Stats`. */
  stats: TableStats;
}
