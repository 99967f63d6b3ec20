"use client";

import { startTransition, useMemo, useState, type ReactNode } from "react";
import { Table } from "@/components/table";
import { useProbe } from "@/components/xray/probe";
import { useUsers } from "@/hooks/use-users";
import type { User } from "@/lib/user";
import { tallyDepartments, USER_SEARCH } from "@/lib/user-table";
import { LoadProgress } from "./load-progress";
import { useHeldWhileTyping } from "./use-held-while-typing";
import { UsersTable } from "./users-table";

/** The users table, worked out in the browser from the whole directory. */
export function DashboardUsers({ pageSize: initialSize }: { pageSize: number }): ReactNode {
  useProbe("users");
  const [pageSize, setPageSize] = useState(initialSize);
  const directory = useUsers();
  const { total, error, retry } = directory;
  // Each chunk that arrives is sorted with all the rest, which would delay a key.
  const [users, onSearchInput] = useHeldWhileTyping(directory.users);
  const table = Table.useTable<User>(total === null ? undefined : users, {
    ...USER_SEARCH,
    searchIndex: true,
    pageSize,
  });
  const departments = useMemo(() => [...tallyDepartments(users).keys()], [users]);

  // In a transition, so that a key shows in the input before the rows are searched for it.
  const setFilterText = (text: string): void =>
    startTransition(() => table.filtering.setFilterText(text));

  return (
    <UsersTable
      table={{ ...table, filtering: { ...table.filtering, setFilterText } }}
      status={total === null ? "loading" : users.length < total ? "partial" : "ready"}
      error={error}
      retry={retry}
      departments={departments}
      onSearchInput={users.length > 0 && users.length !== total ? onSearchInput : undefined}
      pageSize={pageSize}
      onPageSizeChange={setPageSize}
    >
      <LoadProgress {...directory} />
    </UsersTable>
  );
}
