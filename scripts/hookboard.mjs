#!/usr/bin/env node
// The `hookboard` command. A build cannot be shipped or made inside node_modules, so the first run
// copies the source and its lock file to a cache folder and does there what `npm start` does.
import "./lib/node-version.mjs";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  readFileSync,
} from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { requirePort } from "./lib/port.mjs";
import { fail, readJson, runNode } from "./lib/run.mjs";
import { listFiles } from "./lib/source-hash.mjs";

const HELP = `Usage: hookboard [--port <number>]

Serves the Hookboard dashboard. The first run installs and builds it in a cache folder.

  -p, --port     the port to listen on (default: PORT, or 3000)
  -v, --version  print the version
  -h, --help     print this text

HOOKBOARD_CACHE moves the cache folder. It is safe to delete.`;

/** @returns {{ port?: string, version?: boolean, help?: boolean }} */
function readFlags() {
  try {
    return parseArgs({
      options: {
        port: { type: "string", short: "p" },
        version: { type: "boolean", short: "v" },
        help: { type: "boolean", short: "h" },
      },
    }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n\n${HELP}`);
  }
}

/**
 * Copies the package into a folder named after its content, unless that is already there.
 * @param {string} cache @param {{ version: string, files: string[] }} manifest @returns {string}
 */
function copyToCache(cache, { version, files }) {
  // npm never packs package-lock.json, so the `prepare` script makes a copy under another name.
  const lock = ["package-lock.json", "packaged-lock.json"].find(existsSync);
  if (!lock) fail("this package has no lock file. Install it again without --ignore-scripts.");

  const paths = ["package.json", ...files.filter((entry) => !entry.startsWith("!"))].flatMap(
    listFiles,
  );
  const hash = createHash("sha256").update(readFileSync(lock));
  for (const file of paths) hash.update(`${file}\0`).update(readFileSync(file));
  const folder = path.join(cache, `${version}-${hash.digest("hex").slice(0, 12)}`);
  if (existsSync(folder)) return folder;

  // Renamed into place at the end, so that an interrupted copy is never taken for a whole one.
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  for (const file of paths) cpSync(file, path.join(draft, file));
  copyFileSync(lock, path.join(draft, "package-lock.json"));
  renameSync(draft, folder);
  console.log(`First run: building in ${folder}`);
  return folder;
}

const flags = readFlags();
const cacheHome =
  process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(homedir(), ".cache");
const cache = path.resolve(process.env.HOOKBOARD_CACHE || path.join(cacheHome, "hookboard"));
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const manifest = readJson("package.json");

if (flags.help || flags.version) {
  console.log(flags.help ? HELP : manifest.version);
} else {
  const port = await requirePort(flags.port ?? process.env.PORT);
  try {
    process.chdir(copyToCache(cache, manifest));
  } catch (error) {
    fail(
      `${/** @type {Error} */ (error).message}. Set HOOKBOARD_CACHE to a folder that you can write to.`,
    );
  }
  process.exitCode = (await runNode(["scripts/start.mjs", "--port", String(port)])) ? 0 : 1;
}
