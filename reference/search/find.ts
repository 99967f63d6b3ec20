import MiniSearch, { type SearchResult } from "minisearch";
import { foldText } from "@/lib/table/fold-text";

export interface Entry {
  /** "Guide", "Pattern", "Hook" and "Recipe" are whole pages. */
  kind: string;
  title: string;
  /** Shown under the title: where it is, or what a page is about. */
  place: string;
  href: string;
  /** What else it is called. */
  names?: string[];
  /** Words that people look for it by. */
  keywords?: string[];
  /** The text under it. A match in here is shown as an excerpt. */
  text?: string;
}

export interface Result extends Entry {
  excerpt?: { before: string; match: string; after: string };
}

const LIMIT = 30;
const WORD = /[\p{L}\p{N}]+/gu;
const STOP_WORDS = new Set(
  "a an and are can do does for how i in is it my of on or the to what when why with".split(" "),
);

const isPage = ({ kind }: Entry): boolean => ["Guide", "Pattern", "Hook", "Recipe"].includes(kind);
/** "useImageFile", "use-image-file" and "use image file" are one name. */
const squash = (text: string): string => foldText(text).match(WORD)?.join("") ?? "";

/** A rough stem, so that "sorting", "sorted" and "sorts" all find "sort". */
function stem(word: string): string {
  return foldText(word).replace(/(?<=.{3})(ing|ed|es|e|(?<!s)s)$/, "");
}

/** Indexes "maxSize" as itself and as "max" and "size". */
function toTerms(word: string): string[] {
  const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
  return [...new Set([word, ...parts])].map(stem);
}

/** Returns a function that finds entries, best first. With no words, it lists the pages. */
export function createFinder(entries: readonly Entry[]): (query: string) => Result[] {
  const index = new MiniSearch({
    fields: ["title", "names", "keywords", "summary", "text"],
    tokenize: (text) => text.match(WORD) ?? [],
    processTerm: toTerms,
    searchOptions: {
      processTerm: (word) => (STOP_WORDS.has(word.toLowerCase()) ? null : stem(word)),
      boost: { title: 4, names: 4, keywords: 4, summary: 1.5 },
      boostDocument: (id: number) => (isPage(entries[id]!) ? 2 : 1),
      prefix: true,
    },
  });
  index.addAll(
    entries.map((entry, id) => ({ ...entry, id, summary: isPage(entry) ? entry.place : "" })),
  );

  /** Typos are forgiven only in a word that matches nothing, so "form" never finds "from". */
  function fuzzy(term: string): number | false {
    if (term.length < 4 || index.search(term, { processTerm: (word) => word }).length > 0)
      return false;
    // Two swapped letters count as two edits.
    return 2;
  }

  return (query) => {
    if (!query.trim()) return entries.filter(isPage);
    const withEveryWord = index.search(query, { fuzzy, combineWith: "AND" });
    const matches = withEveryWord.length > 0 ? withEveryWord : index.search(query, { fuzzy });

    // X-ray's "Table.useTable" and "useTable × 2" are also names of `useTable`.
    const names = [query, query.split(".").at(-1)!, query.split("×")[0]!].map(squash);
    const named = entries
      .filter((entry) => names.some((name) => hasName(entry, name)))
      .sort((a, b) => Number(isPage(b)) - Number(isPage(a)));
    const others = matches.filter(({ id }) => !named.includes(entries[id]!)).slice(0, LIMIT);
    return [...named, ...others.map((match) => withExcerpt(entries[match.id]!, match))].slice(
      0,
      LIMIT,
    );
  };
}

function hasName({ title, names = [] }: Entry, name: string): boolean {
  return name !== "" && [title, title.split(".").at(-1)!, ...names].map(squash).includes(name);
}

function withExcerpt(entry: Entry, { match }: SearchResult): Result {
  const text = entry.text?.replaceAll("`", "") ?? "";
  const terms = Object.keys(match).filter((term) => match[term]!.includes("text"));
  const found = [...text.matchAll(WORD)].find(([word]) =>
    toTerms(word).some((term) => terms.includes(term)),
  );
  if (!found) return entry;

  const end = found.index + found[0].length;
  const before = text
    .slice(0, found.index)
    .replace(/^.*?\s(?=.{0,40}$)/, (cut) => (found.index > 40 ? "…" : cut));
  return { ...entry, excerpt: { before, match: found[0], after: text.slice(end, end + 160) } };
}
