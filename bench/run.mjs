// `npm run bench [name]`. docs/performance.md has the method and the current figures.
import { cpus } from "node:os";
import { ensureInstalled } from "../scripts/lib/install.mjs";
import { fail } from "../scripts/lib/run.mjs";

const NAMES = ["table", "scale", "server", "search", "typing", "uploads", "lint"];
const only = process.argv[2];
if (only && !NAMES.includes(only)) fail(`"${only}" is no benchmark. Use ${NAMES.join(", ")}.`);

ensureInstalled({ dev: true });
const { chromium } = await import("playwright");
const { ensureBrowser } = await import("../scripts/lib/browser.mjs");

const browser = await chromium.launch({ executablePath: ensureBrowser() });
console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}`);
try {
  for (const name of only ? [only] : NAMES) await (await import(`./${name}.mjs`)).bench(browser);
} finally {
  await browser.close();
}
