import { foldText } from "@/lib/table/fold-text";
import { createSearch } from "@/lib/table/search";

export interface Entry {
  /** "Pattern" and "Hook" are whole pages. */
  kind: string;
  title: string;
  /** Shown under the title: where it is, or what a page is about. */
  place: string;
  href: string;
  /** What else it is called. */
  names?: string[];
  /** Searched, and not shown. */
  text?: string;
}

const LIMIT = 30;
const isPage = ({ kind }: Entry): boolean => kind === "Pattern" || kind === "Hook";
/** "useImageFile", "use-image-file" and "use image file" are one name. */
const squash = (text: string): string => foldText(text).replace(/[^\p{L}\p{N}]/gu, "");

/** The entries that hold every word, or have it all as a name, best first. With no words, the pages. */
export function find(entries: readonly Entry[], query: string): Entry[] {
  if (!query.trim()) return entries.filter(isPage);
  const wanted = squash(query);
  const inTitle = new Set(createSearch(entries, ["title", "names"])(query));
  const anywhere = new Set(createSearch(entries, ["title", "names", "place", "text"])(query));

  function score(entry: Entry): number {
    const names = [entry.title, entry.title.split(".").at(-1)!, ...(entry.names ?? [])].map(squash);
    const tests = [
      names.includes(wanted),
      wanted !== "" && names.some((name) => name.startsWith(wanted)),
      inTitle.has(entry),
      anywhere.has(entry),
    ];
    const best = tests.indexOf(true);
    return best < 0 ? 0 : 2 * (tests.length - best) + (isPage(entry) ? 1 : 0);
  }

  return entries
    .map((entry) => ({ entry, score: score(entry) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, LIMIT)
    .map(({ entry }) => entry);
}
