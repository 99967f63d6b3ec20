import { diffArrays } from "diff";
import type { Source } from "@/reference/registry/sources";

export interface DiffLine {
  /** "-" is only in the wrong version, "+" only in the right one, and "…" stands for a gap. */
  mark: "-" | "+" | " " | "…";
  text: string;
  html: string;
}

type Lines = Pick<Source, "code" | "lines">;

const NOISE = /^(import |\/\/ WRONG)|eslint-disable/;

/** The lines in which two versions differ, imports aside, with one line around each change. */
export function diffVersions(wrong: Lines, right: Lines): DiffLine[] {
  const toLines = ({ code, lines }: Lines): Omit<DiffLine, "mark">[] =>
    code
      .split(/\r?\n/)
      .map((text, index) => ({ text, html: lines[index] ?? "" }))
      .filter(({ text }) => text.trim() && !NOISE.test(text));

  const changes = diffArrays(toLines(wrong), toLines(right), {
    comparator: (a, b) => a.text === b.text,
  });
  const all = changes.flatMap(({ added, removed, value }) =>
    value.map((line): DiffLine => ({ ...line, mark: added ? "+" : removed ? "-" : " " })),
  );

  const isShown = (index: number): boolean =>
    all.slice(Math.max(0, index - 1), index + 2).some(({ mark }) => mark !== " ");
  const shown = all.flatMap((line, index): DiffLine[] => {
    if (!isShown(index)) return [];
    return index === 0 || isShown(index - 1) ? [line] : [{ mark: "…", text: "", html: "" }, line];
  });
  return shown[0]?.mark === "…" ? shown.slice(1) : shown;
}
