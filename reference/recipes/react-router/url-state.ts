import type { TableState } from "@/hooks/use-server-table";
import type { Order } from "./api";

/** Anyone can edit a URL, so every value is checked. */
export function readState(params: URLSearchParams): TableState<Order> {
  return {
    filterText: params.get("q") ?? "",
    sortKey: params.get("sort") === "item" ? "item" : null,
    sortDir: params.get("dir") === "desc" ? "desc" : "asc",
    page: Math.max(1, parseInt(params.get("page") ?? "") || 1),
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

/** A copy of the parameters with these changes. An empty value removes its parameter. */
export function withParams(
  params: URLSearchParams,
  changes: Record<string, string | null | undefined>,
): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, value] of Object.entries(changes)) {
    if (value) next.set(name, value);
    else next.delete(name);
  }
  return next;
}
