"use client";

import { useMemo, useState, type ReactNode } from "react";
import { Table } from "@/components/table";
import { useProbe } from "@/components/xray/probe";
import { useUsers } from "@/hooks/use-users";
import type { User } from "@/lib/user";
import { tallyDepartments, USER_SEARCH } from "@/lib/user-table";
import { LoadProgress } from "./load-progress";
import { UsersTable } from "./users-table";

/** The users table, worked out in the browser from the whole directory. */
export function DashboardUsers({ pageSize: initialSize }: { pageSize: number }): ReactNode {
  useProbe("users");
  const [pageSize, setPageSize] = useState(initialSize);
  const directory = useUsers();
  const { users, total, error, retry } = directory;
  const table = Table.useTable<User>(total === null ? undefined : users, {
    ...USER_SEARCH,
    pageSize,
  });
  const departments = useMemo(() => [...tallyDepartments(users).keys()], [users]);

  return (
    <UsersTable
      table={table}
      status={total === null ? "loading" : users.length < total ? "partial" : "ready"}
      error={error}
      retry={retry}
      departments={departments}
      // Searching this many takes a few frames, so it waits for a pause in the typing.
      searchDelay={users.length > 10_000 ? 150 : 0}
      pageSize={pageSize}
      onPageSizeChange={setPageSize}
    >
      <LoadProgress {...directory} />
    </UsersTable>
  );
}
