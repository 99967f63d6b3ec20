import { useInfiniteQuery } from "@tanstack/react-query";
import { useEffect, useMemo } from "react";
import { usersQuery } from "../lib/api/queries";
import type { User } from "../lib/user";

export interface UsersResult {
  /** The users that have arrived so far. */
  users: User[];
  /** How many there are in all, or null before the first chunk. */
  total: number | null;
  /** Why loading stopped short. A failed refresh of a complete list is no error. */
  error: Error | null;
  /** Goes on from the chunk that failed. */
  retry: () => void;
}

/**
 * The directory, loaded chunk by chunk so that the first rows show at once.
 *
 * @example
 * const { users, total } = useUsers();
 * const isPartial = total !== null && users.length < total;
 */
export function useUsers(): UsersResult {
  const { data, error, hasNextPage, isFetching, fetchNextPage, refetch } =
    useInfiniteQuery(usersQuery);

  const canContinue = hasNextPage && !isFetching && !error;
  useEffect(() => {
    // Every consumer runs this; without `cancelRefetch: false` they would restart each other.
    if (canContinue) void fetchNextPage({ cancelRefetch: false });
  }, [canContinue, data, fetchNextPage]);

  const users = useMemo(
    () => ([] as User[]).concat(...(data?.pages.map((page) => page.items) ?? [])),
    [data],
  );

  return {
    users,
    total: data?.pages.at(-1)?.total ?? null,
    error: isFetching || (data && !hasNextPage) ? null : error,
    retry: () => void (data ? fetchNextPage({ cancelRefetch: false }) : refetch()),
  };
}
