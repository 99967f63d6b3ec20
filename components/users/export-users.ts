import { toCsv } from "@/lib/csv";
import type { User } from "@/lib/user";
import { COLUMNS } from "./columns";

/** Downloads these users as a CSV file with the table's columns. */
export function exportUsers(users: User[]): void {
  const rows = users.map((user) =>
    COLUMNS.map(({ key }) => (key === "startDate" && user[key] ? new Date(user[key]) : user[key])),
  );
  const csv = toCsv([COLUMNS.map(({ label }) => label), ...rows]);
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: "users.csv" }).click();
  // Safari reads the file only once the reader has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
