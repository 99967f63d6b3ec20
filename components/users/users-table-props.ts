import type { ReactNode } from "react";
import type { TableResult } from "@/hooks/use-table";
import type { User } from "@/lib/user";

export type Sort = Pick<TableResult<User>["sorting"], "sortKey" | "sortDir">;

export interface UsersTableProps {
  /** From `useTable` or `useServerTable`: the parts cannot tell. */
  table: TableResult<User>;
  /** "partial" while more of the directory arrives; "stale" while the rows are an earlier view's. */
  status: "loading" | "partial" | "stale" | "ready";
  error: Error | null;
  retry: () => void;
  departments: string[];
  /** The order of the rows on screen, where that can lag behind `table.sorting`. */
  shownSort?: Sort;
  /** Change it to make the search input drop any text that the table does not have. */
  searchKey?: number;
  /** Debounces the search, for a table that asks the server. */
  searchDelay?: number;
  onSearchInput?: () => void;
  /** Called after Enter or a blur has sent the search. */
  onSearchEnd?: () => void;
  pageSize: number;
  onPageSizeChange: (size: number) => void;
  children?: ReactNode;
}
