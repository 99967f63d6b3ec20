import type { User } from "@/lib/user";

/** The table's columns. A narrow card hides the later ones; the details panel shows them all. */
export const COLUMNS = [
  { key: "name", label: "Name", className: "" },
  { key: "email", label: "Email", className: "w-[40%] @max-xl:hidden @4xl:w-[30%]" },
  { key: "department", label: "Department", className: "w-28 @2xl:w-36" },
  { key: "jobTitle", label: "Job title", className: "@max-4xl:hidden" },
  { key: "startDate", label: "Start date", className: "w-30 @max-5xl:hidden" },
] as const satisfies { key: keyof User; label: string; className: string }[];

export const FILTER_KEYS = ["name", "email", "department", "jobTitle"] as const;

// UTC, because a date with no time parses as UTC, and the server must agree with the browser.
const DATE = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "UTC" });

/** A field as the table and the details show it. */
export function formatField(user: User, key: keyof User): string {
  const value = user[key];
  if (!value) return "—";
  return key === "startDate" ? DATE.format(new Date(value)) : value;
}
