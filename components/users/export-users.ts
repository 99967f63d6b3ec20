import { toCsv } from "@/lib/csv";
import { orderByRank, rankColumn } from "@/lib/table/sort";
import { getUserNumber, type User } from "@/lib/user";
import { COLUMNS } from "./columns";
import type { Sort } from "./users-table-props";

/** Downloads these users as a CSV file, with the table's columns and in the table's order. */
export function exportUsers(users: User[], sort: Sort): void {
  const rows = toTableOrder(users, sort).map((user) =>
    COLUMNS.map(({ key }) => (key === "startDate" && user[key] ? new Date(user[key]) : user[key])),
  );
  const csv = toCsv([COLUMNS.map(({ label }) => label), ...rows]);
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: "users.csv" }).click();
  // Safari reads the file only once the user has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The selection can span pages and searches, so it is sorted again. Ties keep directory order. */
function toTableOrder(users: User[], { sortKey, sortDir }: Sort): User[] {
  const unsorted = users.toSorted((a, b) => getUserNumber(a) - getUserNumber(b));
  return sortKey ? orderByRank(unsorted, rankColumn(unsorted, sortKey, "en"), sortDir) : unsorted;
}
