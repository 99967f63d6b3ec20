import type { LineRange } from "../patterns/types";
import type { Source } from "../registry/sources";

type Lines = Pick<Source, "code" | "lines">;

/** The indexes of the lines in each range. It throws if an edit has removed one, which fails the build. */
function findRuns(code: string, ranges: LineRange[]): number[][] {
  const texts = code.split(/\r?\n/);
  return ranges.map(([from, to]) => {
    const first = texts.findIndex((text) => text.includes(from));
    const last = to ? texts.findIndex((text, index) => index > first && text.includes(to)) : first;
    if (first < 0 || last < 0) throw new Error(`No lines run from “${from}” to “${to ?? from}”.`);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

/** A file's highlighted lines, with those in `ranges` marked. */
export function markLines({ code, lines }: Lines, ranges: LineRange[]): string[] {
  const marked = findRuns(code, ranges).flat();
  return lines.map((line, index) =>
    marked.includes(index) ? `<mark class=key-line>${line || " "}</mark>` : line,
  );
}

/** Only the lines in `ranges`, each run without its indentation. */
export function pickLines({ code, lines }: Lines, ranges: LineRange[]): string[] {
  const texts = code.split(/\r?\n/);
  return findRuns(code, ranges).flatMap((run) => {
    // The indentation can be inside a line's first tag.
    const indent = new RegExp(`^((?:<span[^>]*>)*) {${texts[run[0]!]!.search(/\S/)}}`);
    return run.map((index) => lines[index]!.replace(indent, "$1"));
  });
}
