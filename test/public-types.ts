import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { createPlainProgram } from "../scripts/lib/ts-program.mjs";

/** The modules that people import: each file and folder in hooks/, and the table. */
function listEntries() {
  const hooks = readdirSync("hooks").filter((name) =>
    /^(use-[\w-]+|prepare-image)(\.tsx?)?$/.test(name),
  );
  const files = hooks.map((name) => (name.includes(".") ? name : `${name}/index.ts`));
  return [...files.sort().map((file) => `hooks/${file}`), "components/table/index.tsx"].filter(
    existsSync,
  );
}

const toDeclarationPath = (file) => path.resolve(file.replace(/\.tsx?$/, ".d.ts"));

/** A program of the entries' declaration files, which hold their types and none of their code. */
function createDeclarationProgram(entries) {
  const source = createPlainProgram(entries, { declaration: true, removeComments: true });
  const emitted = new Map();
  source.emit(undefined, (file, text) => emitted.set(path.resolve(file), text), undefined, true);

  const host = ts.createCompilerHost(source.getCompilerOptions());
  host.readFile = (file) => emitted.get(path.resolve(file)) ?? ts.sys.readFile(file);
  host.fileExists = (file) =>
    emitted.has(path.resolve(file)) || (file.includes("node_modules") && ts.sys.fileExists(file));
  return ts.createProgram(entries.map(toDeclarationPath), source.getCompilerOptions(), host);
}

/** What each public module exports, then every declaration that those exports depend on. */
export function reportPublicTypes() {
  const entries = listEntries();
  const program = createDeclarationProgram(entries);
  const checker = program.getTypeChecker();
  const statements = new Set();

  function collect(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const statement = ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
      if (!statement || statements.has(statement)) continue;
      if (statement.getSourceFile().fileName.includes("/node_modules/")) continue;
      statements.add(statement);
      visit(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) collect(symbol);
    node.forEachChild(visit);
  }

  const modules = entries.map((entry) => {
    const file = program.getSourceFile(toDeclarationPath(entry));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    symbols.forEach(collect);
    return [`// ${entry}`, ...symbols.map(({ name }) => `//   ${name}`).sort()].join("\n");
  });
  const declarations = [...statements].map((each) =>
    each.getText().replace(/^(export |declare )+/, ""),
  );
  return `${[...modules, ...declarations.sort()].join("\n\n").replaceAll("\r", "")}\n`;
}
