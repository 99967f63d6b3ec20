import { STATUSES, type View } from "./api";

/** Anyone can edit a URL, so every value is checked. Only the API can check a cursor. */
export function parseState(params: URLSearchParams): View {
  const isSorted = params.get("sort") === "amount";
  return {
    filterText: params.get("q") ?? "",
    filters: { status: STATUSES.filter((status) => params.getAll("status").includes(status)) },
    sortKey: isSorted ? "amount" : null,
    sortDir: isSorted && params.get("dir") === "desc" ? "desc" : "asc",
    cursors: params.getAll("cursor"),
  };
}

export function toQuery(state: View): string {
  const params = new URLSearchParams();
  if (state.filterText) params.set("q", state.filterText);
  for (const status of state.filters?.status ?? []) params.append("status", status);
  if (state.sortKey) params.set("sort", state.sortKey);
  if (state.sortDir === "desc") params.set("dir", "desc");
  for (const cursor of state.cursors) params.append("cursor", cursor);
  return `?${params}`;
}
