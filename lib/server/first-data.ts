import "server-only";
import type { QueryKey } from "@tanstack/react-query";
import { cookies } from "next/headers";
import { connection } from "next/server";
import { cache } from "react";
import { DEFAULT_LIMIT, isDefaultDemo } from "../api-types";
import { demoQuery, notificationsQuery, userQuery, usersQuery } from "../queries";
import { readVisitor, type Visitor } from "./cookies";
import { findUser, listNotifications, listUsers, personalize } from "./directory";

/** What a part of the page needs: the directory, the notices, the demo settings, or one user. */
export type Need = "users" | "notifications" | "demo" | { userId: string };

/**
 * The data for the first HTML, under the keys that the hooks read. Null leaves the fetch to the
 * browser, so that the demo's loading and error states can be seen. Cached for the request, so two
 * widgets that need the directory put it in the page once.
 */
export const getFirstData = cache(async (need: Need): Promise<[QueryKey, unknown] | null> => {
  // Never part of a prefetch, where it could be older than the visitor's next save.
  await connection();
  const visitor = readVisitor((await cookies()).getAll());
  if (need === "demo") return [demoQuery.queryKey, visitor.demo];

  return isDefaultDemo(visitor.demo) ? load(visitor, need) : null;
});

function load(visitor: Visitor, need: Exclude<Need, "demo">): [QueryKey, unknown] | null {
  if (need === "notifications") return [notificationsQuery.queryKey, listNotifications(visitor)];
  if (need === "users") {
    const pages = [listUsers(visitor, 0, DEFAULT_LIMIT)];
    return [usersQuery.queryKey, { pages, pageParams: [0] }];
  }
  const user = findUser(visitor, need.userId);
  return user && [userQuery(user.id).queryKey, personalize(visitor, user)];
}
