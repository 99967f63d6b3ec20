import "server-only";
import type { Department, UserPage, UsersView } from "../api/types";
import { filterItems } from "../table/filter";
import { createSearch, type IndexedFilter } from "../table/search";
import { narrowRanks, orderByRank, rankColumn } from "../table/sort";
import { CURRENT_USER_ID, getUserNumber, type User } from "../user";
import { tallyDepartments, USER_SEARCH } from "../user-table";
import type { Visitor } from "./cookies";
import { countUsers, findUser, generateUsers, personalize } from "./directory";
import { createLazyIndex } from "./lazy-index";

type Order = Pick<UsersView, "sort" | "dir">;

/** A page of the directory as `useTable` would show it to this visitor. */
export function listUsers(visitor: Visitor, view: UsersView): UserPage {
  const { q, sort, department, offset, limit } = view;
  if (!q && !sort && department.length === 0) {
    const total = countUsers(visitor);
    const users = generateUsers(offset, Math.min(offset + limit, total));
    return { items: users.map((user) => personalize(visitor, user)), total };
  }
  const matches = findMatches(visitor, view);
  return { items: matches.slice(offset, offset + limit), total: matches.length };
}

/** Each department of this visitor's directory, with how many people it has. */
export function listDepartments(visitor: Visitor): { items: Department[] } {
  const counts = new Map(getTally(countUsers(visitor)));
  const add = ({ department }: User, step: number): unknown =>
    counts.set(department, (counts.get(department) ?? 0) + step);
  for (const user of findChanged(visitor)) {
    add(user, -1);
    add(personalize(visitor, user), 1);
  }
  const items = [...counts].map(([name, count]) => ({ name, count }));
  return { items: items.filter(({ count }) => count > 0) };
}

/** The shared directory's matches, with each user whom this visitor has changed in their new place. */
function findMatches(visitor: Visitor, view: UsersView): User[] {
  const matches = findShared(countUsers(visitor), view);
  for (const user of findChanged(visitor)) {
    const place = findPlace(matches, user, view);
    if (matches[place]?.id === user.id) matches.splice(place, 1);
    for (const changed of keepMatching([personalize(visitor, user)], view)) {
      matches.splice(findPlace(matches, changed, view), 0, changed);
    }
  }
  return matches;
}

/** The matches in the directory as it was generated, in the view's order. */
function findShared(size: number, view: UsersView): User[] {
  const users = getUsers(size);
  const matches = keepMatching(users, view, view.q ? getIndex(size) : undefined);
  const { sort, dir } = view;
  if (!sort) return matches.slice();
  const ranks = cached(`${size} ${sort}`, () => rankColumn(users, sort, "en"));
  return orderByRank(matches, narrowRanks(ranks, users, matches)!, dir);
}

function keepMatching(
  users: User[],
  { q, department }: UsersView,
  index?: IndexedFilter<User>,
): readonly User[] {
  const passing = filterItems(users, { department });
  return createSearch(passing, USER_SEARCH.filterKeys, USER_SEARCH.columns, index)(q);
}

function findChanged(visitor: Visitor): User[] {
  const ids = new Set([...visitor.edits.keys(), CURRENT_USER_ID]);
  return [...ids].flatMap((id) => findUser(visitor, id) ?? []);
}

/** A binary search that asks the table's own sort about each pair, so the two cannot disagree. */
function findPlace(sorted: User[], user: User, order: Order): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = sorted[middle]!;
    const pair = getUserNumber(user) <= getUserNumber(other) ? [user, other] : [other, user];
    if (sortUsers(pair, order)[0] === user) high = middle;
    else low = middle + 1;
  }
  return low;
}

function sortUsers(users: User[], { sort, dir }: Order): User[] {
  return sort ? orderByRank(users, rankColumn(users, sort, "en"), dir) : users;
}

// Every instance computes these alike, and none holds anything of a visitor's. They are bounded by
// their keys: 4 sizes, with one search index and 5 ranked columns for each. Next.js loads this module
// once for the routes and once for the pages, so they hang on `globalThis` to be shared.
const CACHE = Symbol.for("hookboard.directory");
const cache = ((globalThis as { [CACHE]?: Map<string, unknown> })[CACHE] ??= new Map());

function cached<Value>(key: string, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

function getUsers(size: number): User[] {
  return cached(`${size}`, () => generateUsers(0, size));
}

function getIndex(size: number): IndexedFilter<User> | undefined {
  const requestIndex = cached(`${size} search`, () => createLazyIndex(getUsers(size)));
  return requestIndex();
}

function getTally(size: number): Map<string, number> {
  return cached(`${size} tally`, () => tallyDepartments(getUsers(size)));
}
