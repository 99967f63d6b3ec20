import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";

/** Reads a JSON file, or gives null when there is none. @param {string} file */
export function readJson(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT") return null;
    throw error;
  }
}

/** Prints a message and ends the process. @param {string} message @returns {never} */
export function fail(message) {
  console.error(`hookboard: ${message}`);
  process.exit(1);
}

/**
 * The script behind a package's command. Running it with Node needs no shell on any system.
 * @param {string} name @param {string} [command] @returns {string}
 */
export function binOf(name, command = name) {
  const folder = path.resolve("node_modules", name);
  const { bin } = readJson(path.join(folder, "package.json"));
  return path.join(folder, typeof bin === "string" ? bin : bin[command]);
}

/**
 * Runs a Node script to its end, passing on a signal to stop, and tells whether it succeeded.
 * @param {string[]} args @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<boolean>}
 */
export function runNode(args, options) {
  const child = spawn(process.execPath, args, { stdio: "inherit", ...options });
  const signals = /** @type {const} */ (["SIGINT", "SIGTERM"]);
  let wasStopped = false;
  /** @param {NodeJS.Signals} signal */
  const stop = (signal) => (wasStopped = child.kill(signal));
  for (const signal of signals) process.on(signal, stop);
  return new Promise((resolve) => {
    child.on("exit", (code) => {
      if (wasStopped) process.exit(code ?? 1);
      for (const signal of signals) process.off(signal, stop);
      resolve(code === 0);
    });
  });
}

/**
 * Runs npm, which on Windows is a batch file and so needs a shell, and tells whether it succeeded.
 * @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function runNpm(args, options) {
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const settings = { stdio: "inherit", ...options };
  const result =
    process.platform === "win32"
      ? spawnSync(`npm ${args.map((arg) => `"${arg}"`).join(" ")}`, { ...settings, shell: true })
      : spawnSync("npm", args, settings);
  return result.status === 0;
}
