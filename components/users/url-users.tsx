"use client";

import {
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  throttle,
  useQueryStates,
} from "nuqs";
import type { ReactNode } from "react";
import type { TableState } from "@/hooks/use-table";
import type { User } from "@/lib/user";
import { COLUMNS } from "./columns";
import { UsersTable } from "./users-table";

const SORT_KEYS = COLUMNS.map(({ key }) => key);
const DEFAULT_SIZE = 10;
const MAX_SIZE = 100;

const PARAMS = {
  q: parseAsString.withDefault(""),
  sort: parseAsStringLiteral(SORT_KEYS),
  dir: parseAsStringLiteral(["asc", "desc"]).withDefault("asc"),
  page: parseAsInteger.withDefault(1),
  size: parseAsInteger.withDefault(DEFAULT_SIZE),
};

/** The users table with its view in the URL. */
export function UrlUsers(): ReactNode {
  const [{ q, sort, dir, page, size }, setParams] = useQueryStates(PARAMS, {
    history: "push",
    // Safari allows 100 history calls in 10 seconds, and each update makes two.
    limitUrlUpdates: throttle(320),
  });

  function store({ filterText, sortKey, sortDir, page }: TableState<User>): void {
    // A search is one step in the history, however many letters it took.
    const isRefining = q !== "" && filterText !== "" && filterText !== q;
    void setParams(
      { q: filterText, sort: SORT_KEYS.find((key) => key === sortKey) ?? null, dir: sortDir, page },
      { history: isRefining ? "replace" : "push" },
    );
  }

  return (
    <UsersTable
      state={{ filterText: q, sortKey: sort, sortDir: dir, page }}
      onStateChange={store}
      pageSize={size >= 1 ? Math.min(size, MAX_SIZE) : DEFAULT_SIZE}
      onPageSizeChange={(next) => void setParams({ size: next })}
    />
  );
}
