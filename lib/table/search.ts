import { foldText, NON_ASCII } from "./fold-text";

/**
 * Makes a search over `items`: a row matches when each word is in one of its `keys` (or, without
 * keys, in any field). It builds no index, so new rows or a new order cost nothing to prepare.
 */
export function createSearch<Item>(
  items: readonly Item[],
  keys?: readonly (keyof Item)[],
): (text: string) => readonly Item[] {
  const fold = createFolder();
  let last = { words: [] as string[], matches: items };

  return (text) => {
    const words = foldText(text).split(/\s+/).filter(Boolean);
    // Typing on can only narrow the result, so the last one is all there is to search.
    const isNarrower = last.words.every((old) => words.some((word) => word.includes(old)));
    let matches = isNarrower ? last.matches : items;

    for (const word of words) {
      if (isNarrower && last.words.includes(word)) continue;
      const hasWord = createMatcher(word, fold);
      matches = matches.filter((item) => {
        for (const key of keys ?? (Object.keys(item as object) as (keyof Item)[])) {
          if (hasWord(cellText(item[key]))) return true;
        }
        return false;
      });
    }
    last = { words, matches };
    return matches;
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

/** What a cell can be found by. Blanks and objects have nothing: "null" must not find them. */
function cellText(cell: unknown): string {
  if (typeof cell === "string") return cell;
  if (Array.isArray(cell)) return cell.map(cellText).join(" ");
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? "";
  const isPrintable = ["number", "bigint", "boolean"].includes(typeof cell) && !Number.isNaN(cell);
  return isPrintable ? String(cell) : "";
}
