import "server-only";
import type { QueryKey } from "@tanstack/react-query";
import { cookies } from "next/headers";
import { connection } from "next/server";
import { cache } from "react";
import { isDefaultDemo, type UsersView } from "../api/types";
import { demoQuery, departmentsQuery, userQuery, usersQuery, usersViewQuery } from "../api/queries";
import { readVisitor, type Visitor } from "./cookies";
import { findUser, personalize } from "./directory";
import { listSchema } from "./schemas";
import { listDepartments, listUsers } from "./user-list";

type Seed = [key: QueryKey, data: unknown];

/** What a part of the page needs. A widget names its query, and the function behind that query's route. */
export type Need =
  | { query: { queryKey: QueryKey }; read: (visitor: Visitor) => unknown }
  | "users"
  | "demo"
  | { userId: string; isForForm?: boolean }
  | { readView: () => Promise<UsersView> };

/**
 * The data for the first HTML, under the keys that the hooks read. With none, the fetch is left to
 * the browser, so that the demo's loading and error states can be seen. Cached for the request, so
 * two widgets that need the directory put it in the page once.
 */
export const getFirstData = cache(async (need: Need): Promise<Seed[]> => {
  // Never part of a prefetch, where it could be older than the visitor's next save.
  await connection();
  const visitor = readVisitor((await cookies()).getAll());
  if (need === "demo") return [[demoQuery.queryKey, visitor.demo]];
  if (typeof need === "object" && "readView" in need) {
    return visitor.demo.network === "normal" ? loadView(visitor, await need.readView()) : [];
  }

  if (!isDefaultDemo(visitor.demo)) return [];
  if (need === "users") {
    const pages = [listUsers(visitor, listSchema.parse({}))];
    return [[usersQuery.queryKey, { pages, pageParams: [0] }]];
  }
  if ("query" in need) return [[need.query.queryKey, need.read(visitor)]];
  const user = findUser(visitor, need.userId);
  if (!user) return [];
  const seeds: Seed[] = [[userQuery(user.id).queryKey, personalize(visitor, user)]];
  if (need.isForForm) seeds.push([departmentsQuery.queryKey, listDepartments(visitor)]);
  return seeds;
});

/** A link past the end gets the last page, under its own key and the one it is corrected to. */
function loadView(visitor: Visitor, asked: UsersView): Seed[] {
  const answer = listUsers(visitor, asked);
  const lastOffset = Math.max(0, Math.ceil(answer.total / asked.limit) - 1) * asked.limit;
  const view = asked.offset > lastOffset ? { ...asked, offset: lastOffset } : asked;
  const page = { ...(view === asked ? answer : listUsers(visitor, view)), offset: view.offset };
  return [
    ...[...new Set([asked, view])].map((each): Seed => [usersViewQuery(each).queryKey, page]),
    [departmentsQuery.queryKey, listDepartments(visitor)],
  ];
}
