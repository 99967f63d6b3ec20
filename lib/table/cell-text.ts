import { describe } from "./value-object";

/** What a cell can be found by. A blank has nothing: "null" must not find it. */
export function cellText(cell: unknown, depth = 0): string {
  if (typeof cell === "string") return cell;
  if (typeof cell !== "object" || cell === null) {
    const isPrintable = ["number", "bigint", "boolean"].includes(typeof cell);
    return isPrintable && !Number.isNaN(cell) ? String(cell) : "";
  }
  const own = Array.isArray(cell) ? null : describe(cell);
  if (own !== null) return own;
  // As deep as a key can go, which also ends a cycle. A React element is not data.
  if (depth === 3 || "$$typeof" in cell) return "";
  return Object.values(cell)
    .map((each) => cellText(each, depth + 1))
    .join(" ");
}
