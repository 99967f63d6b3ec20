import { toSortValue } from "./sort-value";

export type SortDir = "asc" | "desc";

/** Each row's place among a column's distinct values. Ties share a rank; blanks have `count`. */
export interface Ranks {
  byRow: Uint32Array;
  count: number;
}

/** One of a column's distinct values, and its index among them. */
interface Entry<Value> {
  id: number;
  value: Value;
}

/**
 * Ranks a column. Comparing text is the costly part of a sort, so it is done once per distinct
 * value instead of once per row, and not again for the other direction.
 */
export function rankColumn<Item>(items: readonly Item[], key: keyof Item, locale: string): Ranks {
  const ids = new Map<unknown, number>();
  const byRow = new Uint32Array(items.length);
  for (let row = 0; row < items.length; row++) {
    const cell = items[row]![key];
    let id = ids.get(cell);
    if (id === undefined) ids.set(cell, (id = ids.size));
    byRow[row] = id;
  }
  const { ranks, count } = rankValues([...ids.keys()], locale);
  return { byRow: byRow.map((id) => ranks[id] ?? count), count };
}

function rankValues(cells: unknown[], locale: string): { ranks: (number | null)[]; count: number } {
  const numbers: Entry<number | bigint>[] = [];
  const dates: Entry<number | bigint>[] = [];
  const texts: Entry<string>[] = [];
  cells.forEach((cell, id) => {
    const sortValue = toSortValue(cell);
    if (sortValue?.kind === "text") texts.push({ id, value: sortValue.value });
    else if (sortValue) (sortValue.kind === "date" ? dates : numbers).push({ id, ...sortValue });
  });

  const ranks = new Array<number | null>(cells.length).fill(null);
  let count = 0;
  function assign<Value>(entries: Entry<Value>[], compare: (a: Value, b: Value) => number): void {
    entries.sort((a, b) => compare(a.value, b.value));
    entries.forEach(({ id, value }, index) => {
      if (index === 0 || compare(entries[index - 1]!.value, value) !== 0) count++;
      ranks[id] = count - 1;
    });
  }

  assign(numbers, comparePlainly);
  assign(dates, comparePlainly);
  // Code-unit order is cheap and nearly right, which leaves the slow collator little to move.
  texts.sort((a, b) => comparePlainly(a.value, b.value));
  // "en" backs up an unknown locale, which would otherwise differ between server and browser.
  assign(texts, new Intl.Collator([locale, "en"], { numeric: true }).compare);
  return { ranks, count };
}

function comparePlainly<Value extends string | number | bigint>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * Places rows by rank with a counting sort: linear, and stable in both directions, which
 * reversing an ascending sort is not. Blanks stay last.
 */
export function orderByRank<Item>(
  items: readonly Item[],
  { byRow, count }: Ranks,
  direction: SortDir,
): Item[] {
  const next = new Uint32Array(count + 1);
  for (let row = 0; row < byRow.length; row++) next[byRow[row]!]!++;

  // Turn each rank's size into the position of its first row.
  let position = 0;
  for (let step = 0; step <= count; step++) {
    const rank = direction === "desc" && step < count ? count - 1 - step : step;
    const size = next[rank]!;
    next[rank] = position;
    position += size;
  }

  const sorted = items.slice();
  for (let row = 0; row < byRow.length; row++) sorted[next[byRow[row]!]!++] = items[row]!;
  return sorted;
}
