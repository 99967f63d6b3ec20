import type { TableState } from "../../../hooks/use-server-table";
import { readPage, withParams } from "../parts/params";
import { STATUSES, type Order } from "./types";

/** Anyone can edit a URL, so every value is checked. */
export function readState(params: URLSearchParams): TableState<Order> {
  const isSorted = params.get("sort") === "item";
  return {
    filterText: params.get("q") ?? "",
    filters: { status: STATUSES.filter((status) => params.getAll("status").includes(status)) },
    sortKey: isSorted ? "item" : null,
    sortDir: isSorted && params.get("dir") === "desc" ? "desc" : "asc",
    page: readPage(params),
  };
}

/** The address for this state. Parameters that are not the table's are kept. */
export function toHref(params: URLSearchParams, state: TableState<Order>): string {
  return `?${withParams(params, {
    q: state.filterText,
    status: state.filters?.status,
    sort: state.sortKey,
    dir: state.sortDir === "desc" ? "desc" : null,
    page: state.page > 1 ? String(state.page) : null,
  })}`;
}
