// `npm run check:deploy`: a preview host in miniature. Two instances of one build, without its
// source, stand behind a proxy; one restarts between a save and a reload; then the suites run.
// Arguments go on to Playwright.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium, expect } from "@playwright/test";
import { ensureBrowser } from "../lib/browser.mjs";
import { ensureBuilt } from "../lib/build.mjs";
import { binOf, runNode } from "../lib/run.mjs";
import { startServer } from "../lib/serve.mjs";
import { startProxy } from "./proxy.mjs";

const BUILD = ".next-test";
process.env.HOOKBOARD_DIST = BUILD;
await ensureBuilt();

// What a host keeps. next.config.ts is loaded at start, and imports the lists of pages.
const cwd = mkdtempSync(path.join(tmpdir(), "hookboard-deploy-"));
const KEPT = [
  BUILD,
  "public",
  "scripts",
  "package.json",
  "next.config.ts",
  "reference/hooks/records.ts",
  "reference/patterns/list.ts",
  ...["index", "screens", "snippets", "types"].map((name) => `reference/recipes/${name}.ts`),
];
for (const entry of KEPT) {
  const filter = (/** @type {string} */ file) => file !== path.join(BUILD, "cache");
  cpSync(entry, path.join(cwd, entry), { recursive: true, verbatimSymlinks: true, filter });
}
symlinkSync(path.resolve("node_modules"), path.join(cwd, "node_modules"), "junction");

/** Each file under a folder with its time of change, links aside. @param {string} folder @returns {string[]} */
const snapshot = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isSymbolicLink()) return [];
    return entry.isDirectory() ? snapshot(file) : [`${file} ${statSync(file).mtimeMs}`];
  });

const before = snapshot(cwd);
let first = await startServer({ cwd });
const second = await startServer({ cwd });
const proxy = await startProxy([first.port, second.port]);
const browser = await chromium.launch({ executablePath: ensureBrowser() });

try {
  const page = await browser.newPage({ baseURL: proxy.url });
  await page.goto("/settings");
  await page.getByRole("textbox", { name: "First name" }).fill("Restarted");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByText("Saved your profile.").waitFor();
  await page.getByLabel("Choose, drop or paste").setInputFiles("docs/dashboard.png");
  await page.getByRole("button", { name: "Save avatar" }).click();
  await page.getByText("Saved your photo.").waitFor();

  await first.stop();
  first = await startServer({ cwd, port: first.port });
  await page.reload();
  await expect(page.getByRole("banner").getByAltText("Avatar of Restarted Smith")).toHaveJSProperty(
    "naturalWidth",
    128,
  );
  for (const { url } of [first, second]) {
    // Cookies ignore the port, so each instance can be asked by itself.
    const answer = await page.request.get(
      `${url.replace("localhost", "127.0.0.1")}/api/users/user-123`,
    );
    assert.equal((await answer.json()).firstName, "Restarted");
  }
  await page.close();
  console.log("✓ a name and an avatar outlast a restart");

  const env = { ...process.env, BASE_URL: proxy.url };
  assert(
    await runNode([binOf("playwright"), "test", ...process.argv.slice(2)], { env }),
    "the suites pass",
  );
  assert([...proxy.served.values()].every(Boolean), "both instances served requests");
  assert.deepEqual(snapshot(cwd), before, "nothing was written to disk");
  console.log(
    `✓ the instances served ${[...proxy.served.values()].join(" and ")} requests, and wrote nothing`,
  );
} finally {
  await browser.close();
  proxy.stop();
  await Promise.all([first.stop(), second.stop()]);
  rmSync(cwd, { recursive: true, force: true });
}
