import type { TableState } from "../../../hooks/use-server-table";
import { readPage, withParams } from "../parts/params";
import type { Order } from "./types";

/** Anyone can edit a URL, so every value is checked. */
export function readState(params: URLSearchParams): TableState<Order> {
  const isSorted = params.get("sort") === "item";
  return {
    filterText: params.get("q") ?? "",
    sortKey: isSorted ? "item" : null,
    sortDir: isSorted && params.get("dir") === "desc" ? "desc" : "asc",
    page: readPage(params),
  };
}

/** The parameters with this table state. Others, such as the drawer's, are kept. */
export function withState(params: URLSearchParams, state: TableState<Order>): URLSearchParams {
  return withParams(params, {
    q: state.filterText,
    sort: state.sortKey,
    dir: state.sortDir === "desc" ? "desc" : null,
    page: state.page > 1 ? String(state.page) : null,
  });
}
