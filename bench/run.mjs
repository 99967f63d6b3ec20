// `npm run bench [table | typing]`. docs/performance.md has the method and the current figures.
import { cpus } from "node:os";
import { ensureInstalled } from "../scripts/lib/install.mjs";
import { fail } from "../scripts/lib/run.mjs";

const only = process.argv[2];
if (only && only !== "table" && only !== "typing")
  fail(`"${only}" is no benchmark. Use table or typing.`);

ensureInstalled({ dev: true });
const { chromium } = await import("playwright");
const { ensureBrowser } = await import("../scripts/lib/browser.mjs");

const browser = await chromium.launch({ executablePath: ensureBrowser() });
console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}`);
try {
  if (only !== "typing") await (await import("./table.mjs")).benchTable(browser);
  if (only !== "table") await (await import("./typing.mjs")).benchTyping(browser);
} finally {
  await browser.close();
}
