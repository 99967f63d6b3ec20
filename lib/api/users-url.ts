import {
  parseAsInteger,
  parseAsNativeArrayOf,
  parseAsString,
  parseAsStringLiteral,
  type inferParserType,
} from "nuqs/server";
import { MAX_QUERY, type UsersView } from "./types";
import { clampPage } from "../table/pages";
import { SORT_KEYS } from "../user-table";

const DEFAULT_SIZE = 10;
const MAX_SIZE = 100;
const MAX_PAGE = 1_000_000;

/** The parameters of `/users`, for the server's first HTML and for the browser. */
export const USERS_PARAMS = {
  q: parseAsString.withDefault(""),
  sort: parseAsStringLiteral(SORT_KEYS),
  dir: parseAsStringLiteral(["asc", "desc"]).withDefault("asc"),
  department: parseAsNativeArrayOf(parseAsString).withDefault([]),
  page: parseAsInteger.withDefault(1),
  size: parseAsInteger.withDefault(DEFAULT_SIZE),
};

/** The request that a URL stands for. Any URL gives one that the API accepts. */
export function toView({
  q,
  page,
  size,
  ...rest
}: inferParserType<typeof USERS_PARAMS>): UsersView {
  const limit = size >= 1 ? Math.min(size, MAX_SIZE) : DEFAULT_SIZE;
  const offset = (clampPage(page, MAX_PAGE) - 1) * limit;
  return { ...rest, q: [...q.trim()].slice(0, MAX_QUERY).join(""), offset, limit };
}
