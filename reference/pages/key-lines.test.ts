import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { highlight } from "@/scripts/lib/highlight.mjs";
import { PATTERNS } from "../patterns";
import { markLines, pickLines } from "./key-lines";

async function read(slug, name) {
  const code = readFileSync(`reference/patterns/${slug}/${name}.tsx`, "utf8");
  return { code, lines: await highlight(code, "tsx") };
}
const toText = (line) => line.replace(/<[^>]+>/g, "").replaceAll("&lt;", "<");

it.each(PATTERNS)("$slug marks a part of Before, and opens with a few lines", async (pattern) => {
  const { slug, keyLines } = pattern;
  const before = markLines(await read(slug, "before"), keyLines.before);
  const marked = before.filter((line) => line.startsWith("<mark"));
  expect(marked.length).toBeGreaterThan(0);
  expect(marked.length).toBeLessThan(before.length * 0.6);

  const picked = pickLines(await read(slug, "after"), keyLines.after).map(toText);
  expect(picked.length).toBeLessThanOrEqual(6);
  expect(picked[0]).toMatch(/^\S/);
});

it("refuses a range that is not in the file", () => {
  expect(() => markLines({ code: "a\nb", lines: ["a", "b"] }, [["b", "a"]])).toThrow(/“b” to “a”/);
});
