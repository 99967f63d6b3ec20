import type { User } from "@/lib/user";
import { formatDate, type SortKey } from "@/lib/user-table";

interface Column {
  key: SortKey;
  label: string;
  /** Sets its width, and hides it in a card that is too narrow. */
  className: string;
  /** Shows its value under the name, at the widths where the column is hidden. */
  underName?: string;
}

/** The table's columns. The details panel shows them all, at any width. */
export const COLUMNS: [Column, ...Column[]] = [
  { key: "name", label: "Name", className: "pr-0 pl-1.5" },
  {
    key: "email",
    label: "Email",
    className: "w-[40%] @max-2xl:hidden @4xl:w-[30%]",
    underName: "@max-2xl:after:block",
  },
  {
    key: "department",
    label: "Department",
    className: "w-36 @max-md:hidden",
    underName: "@max-md:after:block",
  },
  {
    key: "jobTitle",
    label: "Job title",
    className: "@max-4xl:hidden",
    underName: "@max-4xl:after:block",
  },
  {
    key: "startDate",
    label: "Start date",
    className: "w-30 @max-5xl:hidden",
    underName: "@max-5xl:after:block",
  },
];

/** A field as the table and the details show it. */
export function formatField(user: User, key: keyof User): string {
  const value = user[key];
  if (!value) return "—";
  return key === "startDate" ? formatDate(value) : value;
}
