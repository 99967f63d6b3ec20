import type { User } from "@/lib/user";
import { tallyDepartments } from "@/lib/user-table";

type Row = [label: string, count: number, departments: string[]];

/** What a department is called on screen. */
export function nameDepartment(department: string): string {
  return department || "No department";
}

/** People per department, largest first. Past `maxRows`, the smallest share the last row. */
export function countDepartments(
  users: readonly Pick<User, "department">[],
  maxRows: number,
): Row[] {
  const rows = [...tallyDepartments(users)]
    .map(([department, count]): Row => [nameDepartment(department), count, [department]])
    .sort(([a, countA], [b, countB]) => countB - countA || a.localeCompare(b, "en"));
  if (rows.length <= maxRows) return rows;

  const rest = rows.splice(maxRows - 1);
  const count = rest.reduce((sum, [, each]) => sum + each, 0);
  return [...rows, [`${rest.length} others`, count, rest.flatMap(([, , names]) => names)]];
}
