import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import ts from "typescript";

/** @typedef {{ name: string, files: { path: string, content: string }[] }} Item */

/** @param {string[]} args */
const git = (...args) => execFileSync("git", args, { encoding: "utf8", maxBuffer: 1e8 });

/**
 * The registry items that a commit served, built by that commit's own code.
 * @param {string | null} commit Null for the working tree.
 * @returns {Item[]}
 */
export function buildItems(commit) {
  const listing = commit
    ? git("ls-tree", "-r", "--name-only", commit)
    : git("ls-files", "--cached", "--others", "--exclude-standard");
  const paths = listing.trim().split("\n");
  /** @param {string} path */
  const read = (path) => (commit ? git("show", `${commit}:${path}`) : readFileSync(path, "utf8"));

  const sources = new Map();
  for (const path of paths) {
    if (!/^(hooks|lib|components\/table)\/.*(?<!\.test|\.test-d)\.tsx?$/.test(path)) continue;
    const code = read(path);
    const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
    sources.set(path, { code, imports });
  }

  /** Runs one of that commit's TypeScript files. @param {string} file @returns {any} Its exports. */
  function load(file) {
    const { outputText } = ts.transpileModule(read(file), {
      compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    });
    /** @param {string} name */
    function require(name) {
      const path = posix.join(posix.dirname(file), name);
      if (name.endsWith("package.json")) return JSON.parse(read("package.json"));
      if (name.endsWith(".json")) return JSON.parse(read(path));
      if (name.startsWith(".")) return load(`${path}.ts`);
      return name === "server-only" ? {} : createRequire(import.meta.url)(name);
    }
    const exports = {};
    new Function("require", "exports", outputText)(require, exports);
    return exports;
  }
  return load(String(paths.find((path) => path.endsWith("/registry.ts")))).buildRegistry(sources);
}
