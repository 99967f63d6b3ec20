"use client";

import { useState, type ReactNode } from "react";
import { UsersTable } from "./users-table";

/** The users table with its view in React state. */
export function DashboardUsers({ pageSize: initialSize }: { pageSize: number }): ReactNode {
  const [pageSize, setPageSize] = useState(initialSize);
  return <UsersTable pageSize={pageSize} onPageSizeChange={setPageSize} />;
}
