import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { UsersView } from "../lib/api/types";
import { departmentsQuery, usersViewQuery } from "../lib/api/queries";
import type { User } from "../lib/user";
import type { ServerPage } from "./use-server-table";

export interface UsersViewResult {
  /** The view's rows. While they load, or if they fail to, the rows that showed before. */
  page: ServerPage<User> | undefined;
  /** Whether `page` is still that of an earlier view. */
  isStale: boolean;
  /** The view that `page` was loaded for. */
  shownView: UsersView;
  departments: string[];
  error: Error | null;
  retry: () => void;
}

/**
 * One view of the directory, worked out by the server. A request that is no longer wanted is aborted.
 *
 * @example
 * const { page, isStale } = useUsersView(view);
 * const table = useServerTable(page, { state, onStateChange, pageSize: view.limit, isStale });
 */
export function useUsersView(view: UsersView): UsersViewResult {
  const rows = useQuery(usersViewQuery(view));
  const departments = useQuery(departmentsQuery);
  const counts = departments.data?.items;

  // `keepPreviousData` would let go of the rows on an error. They go only with the departments,
  // which is when the demo controls have emptied the cache.
  const [last, setLast] = useState({ data: rows.data, view });
  const data = rows.data ?? (counts && last.data);
  if (data !== last.data) setLast({ data, view });

  const failed = [rows, departments].filter((query) => query.error && !query.isFetching);
  return {
    page: data && { ...data, unfilteredTotal: counts?.reduce((sum, { count }) => sum + count, 0) },
    isStale: data !== rows.data,
    shownView: data === rows.data ? view : last.view,
    departments: counts?.map(({ name }) => name) ?? [],
    error: failed[0]?.error ?? null,
    retry: () => failed.forEach((query) => void query.refetch()),
  };
}
