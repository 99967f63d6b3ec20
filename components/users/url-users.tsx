"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { Table } from "@/components/table";
import { useUrlParams } from "@/components/ui/use-url-params";
import { useProbe } from "@/components/xray/probe";
import { pageAfterResize, type TableState } from "@/hooks/use-server-table";
import { useUsersView } from "@/hooks/use-users-view";
import type { User } from "@/lib/user";
import { toView, USERS_PARAMS } from "@/lib/api/users-url";
import { UsersTable } from "./users-table";

/** The users table, with its view in the URL and its rows worked out by the server. */
export function UrlUsers(): ReactNode {
  useProbe("users");
  const [params, setParams] = useUrlParams("/users", USERS_PARAMS);
  const { q, sort, dir, department } = params;
  const view = toView(params);
  const { page, isStale, shownView, departments, error, retry } = useUsersView(view);
  const pageSize = view.limit;
  const pageNumber = view.offset / pageSize + 1;

  // The search that the current history entry was typed for, if typing is what made it.
  const typedSearch = useRef<string>(null);

  // Text that never reached the address must not be in the input when the user comes back.
  const [visits, setVisits] = useState(0);
  useEffect(() => () => setVisits((count) => count + 1), []);

  function store(next: TableState<User>, method: "pushState" | "replaceState"): void {
    const { filterText, sortKey, sortDir, filters, page } = next;
    const department = [...(filters?.department ?? [])];
    const sorted = { sort: (sortKey ?? null) as typeof sort, dir: sortDir };
    setParams({ q: filterText, ...sorted, department, page }, method);
  }

  function onStateChange(next: TableState<User>): void {
    // A search is one step in the history, however many keys it took.
    const isTyping = next.filterText !== q && next.filterText !== "";
    const isStillTyping = isTyping && typedSearch.current === q;
    typedSearch.current = isTyping ? next.filterText : null;
    store(next, isStillTyping ? "replaceState" : "pushState");
  }

  function onPageSizeChange(size: number): void {
    typedSearch.current = null;
    setParams((now) => {
      const { offset, limit } = toView(now);
      return { size, page: pageAfterResize(offset / limit + 1, limit, size) };
    });
  }

  const table = Table.useServerTable(page, {
    state: {
      filterText: q,
      filters: { department },
      sortKey: sort,
      sortDir: dir,
      page: pageNumber,
    },
    onStateChange,
    onStateReplace: (next) => store(next, "replaceState"),
    pageSize,
    isStale,
  });
  const isPastEnd = table.showingItems.length === 0 && table.stats.totalItems > 0;

  return (
    <UsersTable
      table={table}
      status={!page ? "loading" : isStale || isPastEnd ? "stale" : "ready"}
      error={error}
      retry={retry}
      departments={departments}
      shownSort={{ sortKey: shownView.sort ?? undefined, sortDir: shownView.dir }}
      searchKey={visits}
      searchDelay={150}
      onSearchEnd={() => (typedSearch.current = null)}
      pageSize={pageSize}
      onPageSizeChange={onPageSizeChange}
    />
  );
}
