import { readValue, type AnyColumns } from "./columns";
import { unwrap } from "./value-object";

export type AnyFilters = Partial<Record<string, readonly unknown[]>>;

/** The keys that filter something, each with its values. */
export function activeFilters(filters: AnyFilters = {}): [string, readonly unknown[]][] {
  return Object.entries(filters).flatMap(([key, values]) =>
    values?.length ? [[key, values]] : [],
  );
}

/** Keeps the items whose value, for each key that has values, is among them. */
export function filterItems<Item>(
  items: readonly Item[],
  filters?: AnyFilters,
  columns?: AnyColumns<Item>,
): readonly Item[] {
  return activeFilters(filters).reduce((passing, [key, values]) => {
    const read = readValue(key, columns);
    const wanted = new Set(values.map(toComparable));
    const isWanted = (cell: unknown): boolean =>
      wanted.has(toComparable(cell)) || (Array.isArray(cell) && cell.some(isWanted));
    return passing.filter((item) => isWanted(read(item)));
  }, items);
}

/** Whether two sets of filters let the same rows through, value for value. */
export function isSameFilters(a?: AnyFilters, b?: AnyFilters): boolean {
  const [first, second] = [activeFilters(a), new Map(activeFilters(b))];
  const isSame = (values: readonly unknown[], others: readonly unknown[] = []): boolean =>
    values.length === others.length &&
    values.every((value, at) => Object.is(toComparable(value), toComparable(others[at])));
  return first.length === second.size && first.every(([key, all]) => isSame(all, second.get(key)));
}

/** Two dates or decimals are equal by value, and a missing value is null. */
function toComparable(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null || Array.isArray(cell)) return cell ?? null;
  const value = unwrap(cell) ?? cell;
  return value instanceof Date ? value.getTime() : value;
}
