// `npm run check:install`: installs the `hookboard` command outside the checkout, from the packed
// tarball and from a git URL (so, from the last commit), and uses each.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { readJson, runNpm } from "../lib/run.mjs";
import { startServer } from "../lib/serve.mjs";

const { name, version } = readJson("package.json");
const scratch = mkdtempSync(path.join(tmpdir(), "hookboard-install-"));

/** @param {string} label @param {string} source @returns {Promise<void>} */
async function check(label, source) {
  const cwd = path.join(scratch, label);
  mkdirSync(cwd);
  writeFileSync(path.join(cwd, "package.json"), "{}");
  assert(
    runNpm(["install", "--allow-git=root", "--no-audit", "--no-fund", source], { cwd }),
    `npm install ${source}`,
  );
  assert(runNpm(["exec", "--no", "--", name, "--help"], { cwd }), "the command is linked");

  const script = path.join(cwd, "node_modules", name, "scripts/hookboard.mjs");
  assert.equal(execFileSync(process.execPath, [script, "--version"]).toString().trim(), version);

  const env = { ...process.env, HOOKBOARD_CACHE: path.join(cwd, "cache") };
  const { url, stop } = await startServer({ script, cwd, env });
  try {
    const page = await (await fetch(`${url}/patterns/render-hooks`)).text();
    assert.match(page, /createImageStore/);
    const stylesheet = /href="([^"]+\.css)"/.exec(page)?.[1];
    assert.match(await (await fetch(url + stylesheet)).text(), /\.bg-canvas/);

    const create = /** @type {const} */ ({ width: 9, height: 9, channels: 3, background: "red" });
    const body = new Uint8Array(await sharp({ create }).png().toBuffer());
    const saved = await fetch(`${url}/api/users/user-123/avatar`, { method: "PUT", body });
    assert.match((await saved.json()).avatarUrl, /avatar\?v=/);
  } finally {
    await stop();
  }
  console.log(`✓ installed from the ${label}`);
}

try {
  assert(runNpm(["pack", "--silent", "--pack-destination", scratch]), "npm pack");
  await check("tarball", path.join(scratch, `${name}-${version}.tgz`));
  await check("repository", `git+${pathToFileURL(process.cwd())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
