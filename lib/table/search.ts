import { cellText } from "./cell-text";
import { readText, type AnyColumns } from "./columns";
import { foldText, NON_ASCII } from "./fold-text";

/** Keeps the items that have a word. It asks `hasWord` about those whose text it does not have ready. */
export type IndexedFilter<Item> = (
  items: readonly Item[],
  word: string,
  hasWord: (item: Item) => boolean,
) => Item[];

/**
 * Makes a search over `items`: a row matches when each word is in one of its `keys` (or, without
 * keys, in any field). It builds no index, so new rows or a new order cost nothing to prepare.
 * If you pass one, the result is the same, however much of it is ready.
 */
export function createSearch<Item>(
  items: readonly Item[],
  keys?: readonly string[],
  columns?: AnyColumns<Item>,
  index?: IndexedFilter<Item>,
): (text: string) => readonly Item[] {
  const fold = createFolder();
  const someCell = visitCells(keys, columns);
  let last = { words: [] as string[], matches: items };

  return (text) => {
    const words = findWords(text);
    // Typing on can only narrow the result, so the last one is all there is to search.
    const isNarrower = last.words.every((old) => words.some((word) => word.includes(old)));
    let matches = isNarrower ? last.matches : items;

    for (const word of words) {
      if (isNarrower && last.words.includes(word)) continue;
      const isInCell = createMatcher(word, fold);
      const hasWord = (item: Item): boolean => someCell(item, isInCell);
      matches = index ? index(matches, word, hasWord) : matches.filter(hasWord);
    }
    last = { words, matches };
    return matches;
  };
}

/** Each word costs a pass over the rows. One that is repeated, or is part of another, adds nothing. */
function findWords(text: string): string[] {
  const words = [...new Set(foldText(text).split(/\s+/).filter(Boolean))];
  // Comparing each pair would be the slow part of a huge paste, whose first words end the search.
  if (words.length > 200) return words;
  return words.filter((word) => !words.some((other) => other !== word && other.includes(word)));
}

/** Makes a function that asks whether the text of any searched cell of an item passes a test. */
export function visitCells<Item>(
  keys: readonly string[] | undefined,
  columns: AnyColumns<Item> = {},
): (item: Item, test: (text: string) => boolean) => boolean {
  const readers = (keys ?? Object.keys(columns)).map((key) => readText(key, columns));
  return (item, test) => {
    for (const read of readers) if (test(cellText(read(item)))) return true;
    if (keys) return false;
    for (const key in item) {
      if (!Object.hasOwn(columns, key) && test(cellText(item[key]))) return true;
    }
    return false;
  };
}

/** Most cells are plain ASCII without the word. One scan rules those out, and copies nothing. */
function createMatcher(word: string, fold: (text: string) => string): (cell: string) => boolean {
  // The start of the word is enough for that, and keeps a huge paste from overflowing the pattern.
  const literal = word.slice(0, 32).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const mayMatch = new RegExp(`${literal}|${NON_ASCII.source}`, "i");
  return (cell) => mayMatch.test(cell) && fold(cell).includes(word);
}

/** Folding is slow outside ASCII, so each such text is folded once. */
function createFolder(): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    if (!NON_ASCII.test(text)) return text.toLowerCase();
    let folded = known.get(text);
    if (folded === undefined) known.set(text, (folded = foldText(text)));
    return folded;
  };
}
