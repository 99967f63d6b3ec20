import { fail, readJson, runNpm } from "./run.mjs";

/** @typedef {{ version: string, dev?: boolean, optional?: boolean, devOptional?: boolean }} Locked */

/** The lock file's packages, by their folder. @returns {[string, Locked][]} */
export function lockedPackages() {
  return Object.entries(readJson("package-lock.json")?.packages ?? {}).filter(([folder]) => folder);
}

/**
 * Installs from the lock file, unless what is needed is already there at its locked version.
 * @param {{ dev: boolean }} needs Serving a finished build needs no dev dependencies.
 */
export function ensureInstalled({ dev }) {
  const isInstalled = lockedPackages()
    .filter(([, locked]) => !locked.optional && (dev || !(locked.dev || locked.devOptional)))
    .every(([folder, { version }]) => readJson(`${folder}/package.json`)?.version === version);
  if (isInstalled) return;

  console.log("Installing from the lock file…");
  if (!runNpm(["ci", "--include=dev", "--no-audit", "--no-fund"])) {
    fail("npm ci failed; its output is above.");
  }
}
