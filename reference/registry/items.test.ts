import ts from "typescript";
import { expect, it } from "vitest";
import released from "@/test/released-exports.json";
import { readSources } from "@/test/sources";
import { buildRegistry, countLines, resolveImport, toPackageName } from "./registry";
import { buildTestsItem } from "./test-items";

const SOURCE = /(?<!\.test|\.test-d|\.d)\.tsx?$/;
const items = buildRegistry(readSources(["hooks", "lib", "components/table"], SOURCE));
const getItem = (name) => items.find((item) => item.name === name);

it.each(["use-panel-state", "use-confirm-state"])("%s is at most 3 files and 260 lines", (name) => {
  expect(getItem(name).files.length).toBeLessThanOrEqual(3);
  expect(countLines(getItem(name))).toBeLessThanOrEqual(260);
});

it.each(["use-panel-state", "use-confirm-state", "prepare-image"])(
  "%s has no dependency",
  (name) => {
    expect(getItem(name).dependencies).toEqual([]);
  },
);

it("gives each item a title that is more than its name", () => {
  expect(items.filter(({ name, title }) => title === name)).toEqual([]);
});

function listExports({ path, content }) {
  return ts.createSourceFile(path, content, ts.ScriptTarget.Latest).statements.flatMap((node) => {
    if (ts.isExportDeclaration(node)) return node.exportClause.elements;
    const isExported = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    return isExported ? (node.declarationList?.declarations ?? [node]) : [];
  });
}

// People update one item at a time, which overwrites the files that their other items import.
it("keeps every export of the files that a release installed", () => {
  const files = items.flatMap((item) => item.files);
  const lost = Object.entries(released).flatMap(([path, names]) => {
    const file = files.find((each) => each.path === path);
    const exports = file ? listExports(file).map(({ name }) => name.text) : [];
    return names.split(" ").flatMap((name) => (exports.includes(name) ? [] : `${path}: ${name}`));
  });
  expect(lost).toEqual([]);
});

const tests = readSources(
  ["hooks", "lib/table", "components/table", "test"],
  /^test\/setup-dom|^(?!test).*\.test\.tsx?$/,
);

it.each(items)("$name comes with its own tests, and all the packages that they import", (item) => {
  const { files, devDependencies } = buildTestsItem(item, tests);
  expect(files.map(({ path }) => path)).toContainEqual(
    expect.stringContaining(`/${item.name}.hookboard.test.js`),
  );

  const installed = [...devDependencies, ...item.dependencies].map((each) =>
    each.replace(/@\^.*/, ""),
  );
  for (const { content } of files) {
    for (const [, specifier] of content.matchAll(/ from "([^.].*)";/g)) {
      expect(["react", "react-dom", ...installed]).toContain(toPackageName(specifier));
    }
  }
});

it("has no import circle in the source", () => {
  const sources = readSources(["app", "reference", "components", "hooks", "lib"], SOURCE);
  const checked = new Set();
  function visit(path, trail) {
    expect(trail, `${path} imports itself`).not.toContain(path);
    if (checked.has(path)) return;
    for (const specifier of sources.get(path).imports) {
      const [from, to] = specifier.startsWith("@/") ? [".", specifier.slice(2)] : [path, specifier];
      const imported =
        /^(\.|@\/)/.test(specifier) && resolveImport(from, to, (each) => sources.has(each));
      if (imported) visit(imported, [...trail, path]);
    }
    checked.add(path);
  }
  for (const path of sources.keys()) visit(path, []);
});
