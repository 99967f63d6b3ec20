import { infiniteQueryOptions, queryOptions, skipToken } from "@tanstack/react-query";
import { api, ApiError, userPath } from "./client";
import {
  DEFAULT_LIMIT,
  MAX_LIMIT,
  type DemoSettings,
  type Department,
  type Notice,
  type UserPage,
  type UsersView,
} from "./types";
import type { User } from "../user";

// Set on each query, not on the client, so that the hooks behave the same under any QueryClient.
const policy = {
  staleTime: 60_000,
  // Never dropped, so that an old page from the router's cache cannot seed it again.
  gcTime: Infinity,
  networkMode: "always",
  refetchOnReconnect: true,
  // Two quick retries: a lasting failure shows within a second or two.
  retry: (failures: number, error: Error): boolean =>
    failures < 2 && !(error instanceof ApiError && error.status >= 400 && error.status < 500),
  retryDelay: 300,
} as const;

/** One user, or null when there is no such user. */
export const userQuery = (id: string): ReturnType<typeof queryOptions<User | null>> =>
  queryOptions<User | null>({
    ...policy,
    queryKey: ["user", id],
    queryFn: () => (id ? api<User>(userPath(id)).catch(nullIfMissing) : null),
    // Overrides a client-wide `keepPreviousData`, which would show one user in place of another.
    placeholderData: undefined,
  });

/** The directory in chunks: a small one for the first rows, then the largest the API allows. */
export const usersQuery = infiniteQueryOptions({
  ...policy,
  queryKey: ["users"],
  queryFn: ({ pageParam: offset }) =>
    api<UserPage>(`/users?offset=${offset}&limit=${offset === 0 ? DEFAULT_LIMIT : MAX_LIMIT}`),
  initialPageParam: 0,
  getNextPageParam: ({ items, total }, _pages, offset) =>
    items.length > 0 && offset + items.length < total ? offset + items.length : undefined,
  // A large directory is too costly to refresh behind the user's back; saves patch it instead.
  staleTime: ({ state }) => ((state.data?.pages.length ?? 0) > 1 ? Infinity : policy.staleTime),
});

/** A page of users, and how many came before it. */
export type ViewPage = UserPage & { offset: number };

/** What the keys of all views start with. */
export const USERS_VIEWS = { queryKey: ["users-view"] };

/** One sorted, searched and filtered page of the directory. */
export const usersViewQuery = (view: UsersView): ReturnType<typeof queryOptions<ViewPage>> =>
  queryOptions<ViewPage>({
    ...policy,
    queryKey: [...USERS_VIEWS.queryKey, view],
    queryFn: async ({ signal }) => ({
      ...(await api<UserPage>(`/users?${toSearch(view)}`, "GET", undefined, signal)),
      offset: view.offset,
    }),
  });

function toSearch({ department, ...rest }: UsersView): URLSearchParams {
  const given = Object.entries(rest).filter(([, value]) => value);
  const pairs = [...given, ...department.map((name) => ["department", name])];
  return new URLSearchParams(pairs.map((pair) => pair.map(String)));
}

export const departmentsQuery = queryOptions({
  ...policy,
  queryKey: ["departments"],
  queryFn: () => api<{ items: Department[] }>("/departments"),
});

export const notificationsQuery = queryOptions({
  ...policy,
  queryKey: ["notifications"],
  queryFn: () => api<{ items: Notice[] }>("/notifications"),
});

export const demoQuery = queryOptions({
  ...policy,
  queryKey: ["demo"],
  queryFn: () => api<DemoSettings>("/demo"),
});

/** Counts the times that the directory was resized or reset. It is never fetched. */
export const directoryVersionQuery = queryOptions<number>({
  queryKey: ["demo", "directory-version"],
  queryFn: skipToken,
  gcTime: Infinity,
});

/** Each user who was saved since the last reset, by id. It outlasts the other demo changes. */
export const savedUsersQuery = queryOptions<Record<string, User>>({
  queryKey: ["demo", "saved-users"],
  queryFn: skipToken,
  gcTime: Infinity,
});

function nullIfMissing(error: unknown): null {
  if (error instanceof ApiError && error.status === 404) return null;
  throw error;
}
