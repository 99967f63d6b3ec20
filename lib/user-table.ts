import type { User } from "./user";

export const SORT_KEYS = ["name", "email", "department", "jobTitle", "startDate"] as const;
export type SortKey = (typeof SORT_KEYS)[number];

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
// A search reads every row's date, and a few thousand days cover them all.
const shownDates = new Map<string, string>();

/** An ISO date as the table shows it: "Oct 18, 2018". `Intl` would slow a server's first search. */
export function formatDate(iso: string): string {
  let shown = shownDates.get(iso);
  if (!shown) {
    const [year, month, day] = iso.split("-").map(Number);
    shown = `${MONTHS[month! - 1]} ${day}, ${year}`;
    shownDates.set(iso, shown);
  }
  return shown;
}

/** What a search of the directory reads, in the browser and on the server: all that a row shows. */
export const USER_SEARCH = {
  filterKeys: SORT_KEYS,
  columns: {
    // Each word matches by itself, so this finds both "Ana Silva" and "Silva, Ana".
    name: { text: ({ firstName, lastName }: User) => `${lastName}, ${firstName}` },
    startDate: { text: ({ startDate }: User) => startDate && formatDate(startDate) },
  },
};

/** How many people each department has. Those with none are under "". */
export function tallyDepartments(users: readonly Pick<User, "department">[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { department } of users) counts.set(department, (counts.get(department) ?? 0) + 1);
  return counts;
}
