import type { ReactNode } from "react";
import type { TableResult } from "@/hooks/use-table";
import type { User } from "@/lib/user";

export interface UsersTableProps {
  /** From `useTable` or `useServerTable`: the parts cannot tell. */
  table: TableResult<User>;
  /** "partial" while more of the directory arrives; "stale" while the rows are an earlier view's. */
  status: "loading" | "partial" | "stale" | "ready";
  error: Error | null;
  retry: () => void;
  departments: string[];
  /** Debounces the search, for a table that asks the server. */
  searchDelay?: number;
  onSearchInput?: () => void;
  pageSize: number;
  onPageSizeChange: (size: number) => void;
  children?: ReactNode;
}
