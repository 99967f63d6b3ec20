import type { ReactNode } from "react";
import { userQuery } from "../lib/api/queries";
import { useHydrationSafe } from "../lib/api/seeded";
import type { User } from "../lib/user";
import { useQueryRenderer, type QueryRenderers } from "./use-query-renderer";

export interface UserProfileOptions extends QueryRenderers<User> {
  userId: string;
}

/**
 * Loads a user and returns the node for the request's state. The hook decides which state it is;
 * the caller decides how each looks. Any number of callers share one request.
 *
 * @example
 * const greeting = useUserProfile({
 *   userId: "user-123",
 *   renderSuccess: (user) => <h2>Hello, {user.firstName}</h2>,
 * });
 */
export function useUserProfile({ userId, ...renderers }: UserProfileOptions): ReactNode {
  const query = useHydrationSafe(userQuery(userId));
  return useQueryRenderer(query, renderers);
}
