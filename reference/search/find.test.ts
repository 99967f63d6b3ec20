import { readFileSync } from "node:fs";
import { beforeAll, expect, it, vi } from "vitest";
import { WIDGETS } from "@/components/xray/widgets";
import { readHandbook } from "@/scripts/lib/handbook.mjs";
import { readApi } from "@/scripts/lib/read-api.mjs";
import { readSources } from "@/test/sources";
import { HOOK_RECORDS } from "../hooks/records";
import { createFinder } from "./find";

let find;
let hooks;

// The real entries, with the hooks read as the build's loader reads them.
beforeAll(async () => {
  const sections = readHandbook(readFileSync("docs/hooks.md", "utf8"));
  const { exportsOf } = readApi(sections.map(({ entry }) => entry));
  hooks = sections.map((section) => {
    const exports = exportsOf(section.entry);
    return {
      ...section,
      ...HOOK_RECORDS[section.name],
      exports,
      needs: [],
      files: [],
      summary: exports[0].description,
    };
  });
  vi.doMock("../hooks", () => ({ HOOKS: hooks, memberId: (...parts) => parts.join("-") }));
  const SOURCES = readSources(["hooks", "lib", "components"], /\.tsx?$/);
  vi.doMock("../registry/sources", () => ({ SOURCES }));
  find = createFinder((await import("./entries")).ENTRIES);
}, 120_000);

it("leads from a symptom to its trap's section", () => {
  expect(find("input loses focus when typing")[0].href).toBe("/patterns/render-hooks#remount");
});

it("has a record for every hook that has notes, in the same order", () => {
  expect(Object.keys(HOOK_RECORDS)).toEqual(hooks.map(({ name }) => name));
});

const PRINTED = new Set([
  ...Object.values(WIDGETS).map(({ hook }) => hook),
  "Table.useServerTable",
]);

it.each([...PRINTED])("leads from %s, which X-ray prints, to that hook", (printed) => {
  const [{ title, names = [] }] = find(printed);
  expect([title, ...names]).toContain(/use\w+/.exec(printed)[0]);
});

it.each([
  ["upload", "/hooks/use-image-file"],
  ["uplaod a photo", "/hooks/use-image-file"],
  ["debounce", "/hooks/table"],
  ["pagination", "/hooks/use-paging"],
  ["paginaton", "/hooks/use-paging"],
  ["stale closure", "/patterns/composed-behaviors"],
  ["input loses focus", "/patterns/render-hooks"],
  ["why does my input lose focus", "/patterns/render-hooks"],
  ["dialgo", "/patterns/awaited-dialog"],
  ["modal", "/hooks/use-panel-state"],
  ["toast", "/patterns#external-store"],
  ["undo", "/patterns#reducer"],
  ["select all checkbox", "/hooks/use-selection"],
  ["carousel", "/hooks/use-auto-paging"],
  ["unsaved changes", "/recipes/unsaved-changes"],
  ["query string", "/recipes/url-table"],
  ["recipe", "/recipes"],
  ["load more", "/recipes/load-more"],
  ["infinite scroll", "/recipes/load-more"],
  ["save and next", "/recipes/next-record"],
  ["sorting", "/hooks/use-sorting"],
  ["which pattern", "/patterns"],
  ["shopping cart", "/patterns#external-store"],
  ["migrate", "/recipes/migrate"],
  ["eslint", "/recipes/migrate"],
  ["compare", "/compare"],
  ["onChange not firing", "/patterns/prop-getters#overwrite"],
  ["state resets on every render", "/patterns/render-hooks#remount"],
  ["Andrew Petersen", "/patterns/component-and-props"],
  ["Dan Hammer", "/patterns/component-and-props"],
  ["McMahen", "/patterns/bind-to-ref"],
  ["MssKnd", "/patterns/render-hooks"],
  ["Hook Prop Render Pattern", "/patterns/render-functions"],
  ["Composing Behavior with React Hooks", "/patterns/composed-behaviors"],
  ["prop drilling", "/patterns/context-over-clone"],
])("finds %j at %s, among the first three", (query, href) => {
  const firstThree = find(query)
    .slice(0, 3)
    .map((result) => result.href);
  expect(
    firstThree.some((each) => each === href || each.startsWith(`${href}#`)),
    `${firstThree}`,
  ).toBe(true);
});

it.each([
  ["use panel", "use-panel"],
  ["useImageFile", "use-image-file"],
  ["maxSize", "maxSize"],
  ["render props", "Render functions"],
])("puts the exact name %j first", (query, title) => {
  expect(find(query)[0].title).toBe(title);
});

it("shows where a word is in the text", () => {
  const [{ excerpt }] = find("katakana");
  expect(excerpt).toMatchObject({
    before: expect.stringMatching(/^….*finds $/),
    match: "katakana",
  });
});

it.each(["(zzz", "*", "\\", "qwxyzzy"])("finds nothing for %j", (query) => {
  expect(find(query)).toEqual([]);
});

it.each(["React Compiler", "exercise"])("finds %j beside every trap", (query) => {
  const traps = find(query).filter(({ href, excerpt }) => /^\/patterns\/.+#/.test(href) && excerpt);
  expect(traps.length).toBeGreaterThanOrEqual(11);
});
