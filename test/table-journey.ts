// The seeded steps that the two recipes with a server table share.
import { act } from "@testing-library/react";
import { expect } from "vitest";
import { findAll, pick, press, searchFor, textsOf } from "./late-backend";

const ORDERS = Array.from({ length: 23 }, (_, index) => ({
  id: String(index + 1),
  item: `${index % 3 ? "Tea" : "Bun"} ${index + 1}`,
  status: "open",
}));

export function findOrders({ filterText, sortDir, page }) {
  const matches = ORDERS.filter(({ item }) => item.includes(filterText));
  if (sortDir === "desc") matches.reverse();
  return { items: matches.slice((page - 1) * 5, page * 5), total: matches.length };
}

export const findOrder = (id) => ORDERS.find((order) => order.id === id) ?? null;

export const TABLE_WEIGHTS = { next: 4, previous: 1, last: 1, sort: 1, search: 2, retry: 2 };

export const TABLE_STEPS = {
  next: () => press("Next page"),
  previous: () => press("Previous page"),
  last: () => press("Last page"),
  sort: () => press("Item"),
  search: (index) => searchFor(pick(["", "Tea", "Bun", "none"], index)),
  retry: () => press("Retry"),
};

/** Whatever has happened, the counts are those of the rows on screen. */
export function expectCountsOfRows() {
  const [, first, last] = /(\d+)–(\d+)/.exec(textsOf("[data-slot=table-stats]")[0]) ?? [];
  const rowCount = findAll("tbody tr").length;
  if (rowCount > 0) expect(last - first + 1).toBe(rowCount);
}

/** Once the backend works again, Retry is all that it takes to see what the address asks for. */
export async function expectRowsOfAddress(answerAll, getParams) {
  await answerAll();
  for (let times = 0; times < 2; times++) {
    await act(async () => TABLE_STEPS.retry());
    await answerAll();
  }
  const params = getParams();
  const filterText = params.get("q") ?? "";
  const page = Number(params.get("page") ?? 1);
  const { items, total } = findOrders({ filterText, sortDir: params.get("dir"), page });
  expect(textsOf("[role=alert]")).toEqual([]);
  expect(textsOf("tbody td:first-child")).toEqual(items.map(({ item }) => item));
  expect(items.length > 0 || total === 0, "the page exists").toBe(true);
  expect(document.querySelector("[type=search]").value).toBe(filterText);
}
