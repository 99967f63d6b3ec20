// `npm run check:upgrade`: installs every item of each earlier release with the real shadcn CLI,
// follows docs/upgrading.md, and type-checks the result. It needs the git history and npm's registry.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildItems } from "../lib/release-items.mjs";
import { binOf, readJson } from "../lib/run.mjs";

/** @typedef {import("../lib/release-items.mjs").Item} Item */

// Each release, and the heading of its section. A copy follows that section and all above it.
const RELEASES = [
  { commit: "4fb6f70", heading: "From 0.4.0", canUpdateAlone: true },
  { commit: "1f860c8", heading: "From 0.3.0", canUpdateAlone: true },
  { commit: "25941a1", heading: "From 0.2.0", canUpdateAlone: true },
  { commit: "106688d", heading: "From a copy with no version line" },
  { commit: "4b58816", heading: "From a copy whose `Panel` calls `showModal()`" },
];

const guide = fs.readFileSync("docs/upgrading.md", "utf8");
const current = buildItems(null);
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "hookboard-upgrade-")));
fs.symlinkSync(path.resolve("node_modules"), path.join(scratch, "node_modules"), "junction");

/** The files that the guide says to delete, down to the end of a section. @param {string} heading */
function listLeftovers(heading) {
  const sections = guide.split(/^## /m);
  const last = sections.findIndex((section) => section.startsWith(heading));
  assert(last >= 0, `docs/upgrading.md has no section "${heading}".`);
  const text = sections.slice(0, last + 1).join("");
  return [...text.matchAll(/^rm -f (.+)$/gm)].flatMap(([, files = ""]) => files.split(" "));
}

/** @param {string} name */
function createApp(name) {
  const cwd = path.join(scratch, name);
  fs.mkdirSync(cwd);
  const { version } = readJson("node_modules/react/package.json");
  const modules = { target: "es2022", module: "preserve", jsx: "react-jsx" };
  const compilerOptions = { ...modules, strict: true, noEmit: true, skipLibCheck: true };
  /** @param {string} file @param {object} json */
  const write = (file, json) => fs.writeFileSync(path.join(cwd, file), JSON.stringify(json));
  write("package.json", { private: true, type: "module", dependencies: { react: version } });
  write("tsconfig.json", { compilerOptions });

  /** @param {string[]} args */
  function run(...args) {
    try {
      execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" });
    } catch (error) {
      const { stdout, stderr } = /** @type {{ stdout: string, stderr: string }} */ (error);
      throw new Error(`In ${cwd}:\n${stdout}${stderr}`);
    }
  }
  return {
    /** @param {Item[]} items */
    add(items) {
      for (const item of items) write(`${item.name}.json`, item);
      const files = items.map((item) => `./${item.name}.json`);
      run(binOf("shadcn"), "add", "--yes", "--overwrite", ...files);
    },
    /** @param {string} file */
    has: (file) => fs.existsSync(path.join(cwd, file)),
    /** @param {string} file */
    remove: (file) => fs.rmSync(path.join(cwd, file), { force: true }),
    /** Puts an item's files back as they were, without the CLI. @param {Item} item */
    restore({ files }) {
      for (const file of files) fs.writeFileSync(path.join(cwd, file.path), file.content);
    },
    typeCheck: () => run(binOf("typescript", "tsc")),
  };
}

/** @param {Item[]} items */
const listPaths = (items) => items.flatMap(({ files }) => files.map((file) => file.path));

/** @param {string} label @param {Item[]} old @param {string} heading */
function checkTogether(label, old, heading) {
  const app = createApp(label);
  app.add(old);
  // An item's first file is its entry. The guide says to update each item whose entry you have.
  app.add(current.filter(({ files }) => app.has(String(files[0]?.path))));
  listLeftovers(heading).forEach(app.remove);
  app.typeCheck();
  const unlisted = listPaths(old).filter(
    (file) => app.has(file) && !listPaths(current).includes(file),
  );
  assert.deepEqual(unlisted, [], "docs/upgrading.md does not name these leftover files.");
  console.log(`✓ ${label}: ${old.length} items updated together`);
}

/** @param {string} commit @param {Item[]} old */
function checkAlone(commit, old) {
  const app = createApp(`${commit}-alone`);
  app.add(old);
  for (const item of current) {
    app.add([item]);
    app.typeCheck();
    listPaths([item]).forEach(app.remove);
    old.forEach(app.restore);
  }
  console.log(`✓ ${commit}: each of ${current.length} items added or updated alone`);
}

for (const { commit, heading, canUpdateAlone } of RELEASES) {
  const old = buildItems(commit);
  checkTogether(commit, old, heading);
  const tables = old.filter(({ name }) => name.endsWith("table"));
  checkTogether(`${commit}-tables`, tables, heading);
  if (canUpdateAlone) checkAlone(commit, old);
}
fs.rmSync(scratch, { recursive: true });
