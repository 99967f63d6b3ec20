import { createAmountReader, fitToColumn, type AmountReader } from "./amount";
import { readPath, type Reader } from "./columns";
import { findDistinct } from "./distinct";
import type { SortDir } from "./keys";
import { presort } from "./presort";
import { toSortValue, type SortValue } from "./sort-value";

/** Each row's place among a column's distinct values. Ties share a rank; blanks have `count`. */
export interface Ranks {
  byRow: Uint32Array;
  count: number;
}

/**
 * Ranks a column. Comparing text is the costly part of a sort, so it is done once per distinct
 * value instead of once per row, and not again for the other direction.
 */
export function rankColumn<Item>(
  items: readonly Item[],
  column: string | Reader<Item>,
  locale: string,
): Ranks {
  const { collate, readAmount: readAnyAmount } = getRules(locale);
  const read = typeof column === "string" ? readPath(column) : column;
  const { cells, byRow } = findDistinct(items, read);
  const readAmount = fitToColumn(readAnyAmount, cells);
  const values: SortValue[] = [];
  const ids = { number: [] as number[], date: [] as number[], text: [] as number[] };
  for (let id = 0; id < cells.length; id++) {
    const value = toSortValue(cells[id], readAmount);
    values.push(value instanceof Date ? value.getTime() : value);
    if (typeof value === "string") ids.text.push(id);
    else if (value !== null) (value instanceof Date ? ids.date : ids.number).push(id);
  }

  const ranks = new Int32Array(cells.length).fill(-1);
  let count = 0;
  function rank(group: number[], compare: (a: number, b: number) => number): void {
    // A sort must compare neighbors to order them, so if it met no tie there is none to look for.
    let hasTies = false;
    group.sort((a, b) => {
      const order = compare(a, b);
      hasTies ||= order === 0;
      return order;
    });
    group.forEach((id, index) => {
      const isTie = hasTies && index > 0 && compare(group[index - 1]!, id) === 0;
      ranks[id] = isTie ? count - 1 : count++;
    });
  }

  // Numbers come first, then dates, then text.
  const byValue = (a: number, b: number): number =>
    values[a]! < values[b]! ? -1 : values[a]! > values[b]! ? 1 : 0;
  rank(ids.number, byValue);
  rank(ids.date, byValue);

  // A cheap order that is nearly right leaves the slow collator about one comparison per value.
  const texts = values as string[];
  rank(presort(ids.text, texts), (a, b) =>
    texts[a] === texts[b] ? 0 : collate(texts[a]!, texts[b]!),
  );

  for (let row = 0; row < byRow.length; row++) {
    const place = ranks[byRow[row]!]!;
    byRow[row] = place < 0 ? count : place;
  }
  return { byRow, count };
}

interface Rules {
  locale: string;
  collate: (a: string, b: string) => number;
  readAmount: AmountReader;
}
let lastRules: Rules | undefined;

/** A locale's rules cost more to make than a short list does to sort, so the last are kept. */
function getRules(locale: string): Rules {
  if (lastRules?.locale === locale) return lastRules;
  // "en" backs up an unknown locale, which would otherwise differ between server and browser.
  const { compare } = new Intl.Collator([locale, "en"], { numeric: true });
  return (lastRules = { locale, collate: compare, readAmount: createAmountReader(locale) });
}

/** The ranks of `some` of the ranked items, or null unless they are all in `all`, in its order. */
export function narrowRanks<Item>(
  ranks: Ranks,
  all: readonly Item[],
  some: readonly Item[],
): Ranks | null {
  if (some === all) return ranks;
  const byRow = new Uint32Array(some.length);
  let kept = 0;
  for (let row = 0; row < all.length && kept < some.length; row++) {
    if (all[row] === some[kept]) byRow[kept++] = ranks.byRow[row]!;
  }
  return kept === some.length ? { byRow, count: ranks.count } : null;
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
