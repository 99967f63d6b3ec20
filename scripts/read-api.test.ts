import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readApi } from "./lib/read-api.mjs";

const HOOK = `
  interface Labels { /** The button. Default: "Add". */ add: string }
  interface Options { /** The size of a step. Default: 1. */ step?: number; /** Words. */ labels?: Partial<Labels> }
  /**
   * Counts.
   * @param start Where it starts.
   * @example useCount(0)
   */
  export function useCount(start: number, options: Options = {}): { /** So far. */ count: number } {}`;

function read(code) {
  const folder = mkdtempSync(path.join(tmpdir(), "hookboard-api-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entry = path.join(folder, "use-count.ts");
  // A comment counts only at the start of a line.
  writeFileSync(entry, code.replaceAll("/**", "\n/**"));
  return readApi([entry]).exportsOf(entry);
}

it("makes tables from types and comments", () => {
  const [{ description, example, tables }] = read(HOOK);
  expect([description, example]).toEqual(["Counts.", "useCount(0)"]);
  expect(
    tables.flatMap(({ title, members }) => members.map((each) => [title, ...Object.values(each)])),
  ).toEqual([
    ["Parameters", "start", "number", true, "", "Where it starts."],
    ["Options", "step", "number", false, "1", "The size of a step."],
    ["Options", "labels", "Partial<Labels>", false, "", "Words."],
    ["Options", "labels.add", "string", false, '"Add"', "The button."],
    ["Result", "count", "number", false, "", "So far."],
  ]);
});

it("names each public member that has no comment", () => {
  expect(() => read(HOOK.replace("/** So far. */", "").replace(/@param.*/, ""))).toThrow(
    "no comment: useCount: start, useCount: count.",
  );
});
