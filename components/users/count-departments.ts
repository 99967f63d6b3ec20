import type { User } from "@/lib/user";

/** People per department, largest first. Past `maxRows`, the smallest share the last row. */
export function countDepartments(
  users: readonly Pick<User, "department">[],
  maxRows: number,
): [department: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { department } of users) {
    const name = department || "No department";
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const rows = [...counts].sort(
    ([a, countA], [b, countB]) => countB - countA || a.localeCompare(b, "en"),
  );
  if (rows.length <= maxRows) return rows;

  const rest = rows.splice(maxRows - 1);
  return [...rows, [`${rest.length} others`, rest.reduce((sum, [, count]) => sum + count, 0)]];
}
