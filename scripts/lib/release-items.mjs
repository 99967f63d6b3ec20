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

  const builder = String(paths.find((path) => path.endsWith("/registry.ts")));
  const { outputText } = ts.transpileModule(read(builder), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  /** @param {string} name */
  function require(name) {
    if (name.endsWith("package.json")) return JSON.parse(read("package.json"));
    if (name.endsWith(".json")) return JSON.parse(read(posix.join(posix.dirname(builder), name)));
    return name === "server-only" ? {} : createRequire(import.meta.url)(name);
  }
  const exports = /** @type {{ buildRegistry: (sources: unknown) => Item[] }} */ ({});
  new Function("require", "exports", outputText)(require, exports);
  return exports.buildRegistry(sources);
}
