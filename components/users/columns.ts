import type { User } from "@/lib/user";
import { formatDate, type SortKey } from "@/lib/user-table";

/** The table's columns. A narrow card hides the later ones; the details panel shows them all. */
export const COLUMNS = [
  { key: "name", label: "Name", className: "pl-1.5" },
  { key: "email", label: "Email", className: "w-[40%] @max-xl:hidden @4xl:w-[30%]" },
  { key: "department", label: "Department", className: "w-28 @2xl:w-36" },
  { key: "jobTitle", label: "Job title", className: "@max-4xl:hidden" },
  { key: "startDate", label: "Start date", className: "w-30 @max-5xl:hidden" },
] as const satisfies { key: SortKey; label: string; className: string }[];

/** A field as the table and the details show it. */
export function formatField(user: User, key: keyof User): string {
  const value = user[key];
  if (!value) return "—";
  return key === "startDate" ? formatDate(value) : value;
}
