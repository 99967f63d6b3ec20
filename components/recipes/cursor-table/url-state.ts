import type { CursorTableState } from "../../../hooks/use-cursor-table";
import { withParams } from "../parts/params";
import { PAGE_SIZES, STATUSES, type PageRequest, type Payment } from "./types";

/** The page size is kept as a filter, because a change to it also starts from the first page. */
export type View = CursorTableState<Payment, string, "pageSize">;

export function getPageSize(filters: View["filters"]): number {
  return Number(filters?.pageSize?.[0] ?? PAGE_SIZES[0]);
}

/** Anyone can edit a URL, so every value is checked. Only the API can check a cursor. */
export function readView(params: URLSearchParams): View {
  const isSorted = params.get("sort") === "amount";
  const statuses = STATUSES.filter((status) => params.getAll("status").includes(status));
  return {
    filterText: params.get("q") ?? "",
    filters: {
      // The select shows one status or any, so an address that names several means any.
      status: statuses.length === 1 ? statuses : [],
      pageSize: PAGE_SIZES.filter((size) => String(size) === params.get("size")),
    },
    sortKey: isSorted ? "amount" : null,
    sortDir: isSorted && params.get("dir") === "desc" ? "desc" : "asc",
    cursors: params.getAll("cursor").filter(Boolean),
  };
}

/** The address for this view. Parameters that are not the table's are kept. */
export function toHref(params: URLSearchParams, view: View): string {
  return `?${withParams(params, {
    q: view.filterText,
    status: view.filters?.status,
    size: view.filters?.pageSize?.map(String),
    sort: view.sortKey,
    dir: view.sortDir === "desc" ? "desc" : null,
    cursor: view.cursors,
  })}`;
}

export function toRequest({ filterText, filters, sortKey, sortDir, cursors }: View): PageRequest {
  return {
    search: filterText.trim(),
    status: filters?.status?.[0] ?? null,
    order: sortKey ? sortDir : null,
    pageSize: getPageSize(filters),
    cursor: cursors.at(-1) ?? null,
  };
}
