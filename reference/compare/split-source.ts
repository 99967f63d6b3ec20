import type { Source } from "../registry/sources";

export interface Part {
  /** Each line as highlighted HTML. */
  lines: string[];
  /** How many of them are code: not imports, comments or blank lines. */
  count: number;
}

export interface SplitSource {
  implementation: Part;
  caller: Part;
}

const MARKER = "// The caller";
const NOT_CODE = /^\s*(\/\/|\/\*|\*|import |$)/;

/** Splits a way's file at its marker comment. */
export function splitSource({ code, lines }: Pick<Source, "code" | "lines">): SplitSource {
  const texts = code.trimEnd().split(/\r?\n/);
  const at = texts.indexOf(MARKER);
  if (at < 0) throw new Error(`A way to compare has no "${MARKER}" line.`);

  // The marker has a blank line on each side.
  const toPart = (from: number, to: number): Part => ({
    lines: lines.slice(from, to),
    count: texts.slice(from, to).filter((text) => !NOT_CODE.test(text)).length,
  });
  return { implementation: toPart(0, at - 1), caller: toPart(at + 2, texts.length) };
}
