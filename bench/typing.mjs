import { EventEmitter, once } from "node:events";
import { startServer } from "../scripts/lib/serve.mjs";
import { listApps } from "./runs.mjs";

const TEXT = "maria silva eng";
/** Between keys, one run each. Some are longer than a usual debounce, and some shorter. */
const DELAYS = [80, 120, 160, 200, 240];

/**
 * Prints the slowest keystroke-to-paint in the dashboard's search, with 100,000 users.
 * @param {import("playwright").Browser} browser
 */
export async function bench(browser) {
  const server = await startServer();
  try {
    const apps = [];
    for (const [name, baseURL] of listApps(server.url)) {
      const context = await browser.newContext({ baseURL });
      await context.request.put("/api/demo", { data: { size: 100_000 } });
      apps.push({ name, context });
    }

    /** @type {Record<string, Record<string, number>>} */
    const table = {};
    for (const isSorted of [false, true]) {
      for (const isLoaded of [true, false]) {
        const title = `${isSorted ? "Sorted by email" : "Unsorted"}, ${isLoaded ? "loaded" : "still loading"}`;
        const row = (table[title] ??= {});
        for (const delay of DELAYS) {
          for (const { name, context } of apps) {
            row[name] = Math.max(
              row[name] ?? 0,
              await typeOnce(context, isSorted, isLoaded, delay),
            );
          }
        }
      }
    }
    console.log(`\nSlowest keystroke to paint with 100,000 users, in ms, typing "${TEXT}"`);
    console.table(table);
  } finally {
    await server.stop();
  }
}

/**
 * @param {import("playwright").BrowserContext} context @param {boolean} isSorted
 * @param {boolean} isLoaded Whether to wait for the last chunk, or type as they arrive.
 * @param {number} delay
 * @returns {Promise<number>}
 */
async function typeOnce(context, isSorted, isLoaded, delay) {
  const page = await context.newPage();
  // The large chunks wait, so that all of them arrive during the typing.
  const gate = new EventEmitter();
  const opened = once(gate, "open");
  await page.route(/offset=250&/, (route) => opened.then(() => route.continue()));
  await page.goto("/");
  await page.getByRole("progressbar").waitFor();
  if (isSorted) await page.getByRole("button", { name: "Email" }).click();
  gate.emit("open");
  if (isLoaded) await page.getByRole("progressbar").waitFor({ state: "hidden" });

  const search = page.getByRole("searchbox");
  await search.focus();
  // Event Timing runs from the key press to the next paint, in steps of 8 ms, from 16 ms up.
  const durations = await page.evaluateHandle(() => {
    const seen = [16];
    const options = { type: "event", durationThreshold: 16 };
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe(options);
    return seen;
  });
  await page.keyboard.type(TEXT, { delay });
  await page.waitForTimeout(500);
  if ((await search.inputValue()) !== TEXT) throw new Error("The search box lost a keystroke.");
  const slowest = Math.max(...(await durations.jsonValue()));
  await page.close();
  return slowest;
}
