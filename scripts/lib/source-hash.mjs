import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { lockedPackages } from "./install.mjs";
import { readJson } from "./run.mjs";

/** The files and folders that a build reads. */
export const BUILD_INPUTS = [
  ...["app", "components", "hooks", "lib", "public", "reference", "scripts/loaders", "scripts/lib"],
  ...["docs/hooks.md", "test/setup-dom.ts", "instrumentation-client.ts"],
  ...["next.config.ts", "postcss.config.mjs", "tailwind.config.ts", "tsconfig.json"],
];

/** Every file at or under a path, except dotfiles and the tests that no registry item serves. @param {string} entry @returns {string[]} */
export function listFiles(entry) {
  if (!existsSync(entry) || /\/\.|\.test-d\.|^(app|reference|scripts)\/.*\.test\./.test(entry))
    return [];
  if (!statSync(entry).isDirectory()) return [entry];
  return readdirSync(entry)
    .sort()
    .flatMap((name) => listFiles(`${entry}/${name}`));
}

/**
 * A hash of all that goes into a build. It is the build's id, so whoever ran the build, a stale
 * one can be told from a current one without trusting file times.
 * @returns {string}
 */
export function sourceHash() {
  const hash = createHash("sha256");
  for (const file of BUILD_INPUTS.flatMap(listFiles))
    hash.update(`${file}\0`).update(readFileSync(file));
  // Each served file names the version.
  hash.update(String(readJson("package.json")?.version));
  // Versions, not the file: `npm prune` on a host may rewrite it.
  for (const [folder, { version, optional }] of lockedPackages()) {
    if (!optional) hash.update(`${folder}@${version}`);
  }
  return hash.digest("hex").slice(0, 20);
}
