import { startServer } from "../scripts/lib/serve.mjs";

const TEXT = "maria silva eng";

/**
 * Prints the slowest keystroke-to-paint in the app's search, with 100,000 users.
 * @param {import("playwright").Browser} browser
 */
export async function benchTyping(browser) {
  const server = await startServer();
  try {
    const context = await browser.newContext({ baseURL: server.url });
    await context.request.put("/api/demo", { data: { size: 100_000 } });

    /** @type {Record<string, { "slowest of 5 runs": number }>} */
    const table = {};
    for (const path of ["/users", "/users?sort=email"]) {
      for (const isLoaded of [true, false]) {
        const times = [];
        for (let run = 0; run < 5; run++) times.push(await typeOnce(context, path, isLoaded));
        table[`${path}, ${isLoaded ? "loaded" : "still loading"}`] = {
          "slowest of 5 runs": Math.max(...times),
        };
      }
    }
    console.log(`\nKeystroke to paint with 100,000 users, in ms, typing "${TEXT}"`);
    console.table(table);
  } finally {
    await server.stop();
  }
}

/**
 * @param {import("playwright").BrowserContext} context @param {string} path
 * @param {boolean} isLoaded Whether to wait for the last chunk, or type as they arrive.
 * @returns {Promise<number>}
 */
async function typeOnce(context, path, isLoaded) {
  const page = await context.newPage();
  await page.goto(path);
  await page.getByRole("progressbar").waitFor();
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
  await page.keyboard.type(TEXT, { delay: 120 });
  await page.waitForTimeout(500);
  if ((await search.inputValue()) !== TEXT) throw new Error("The search box lost a keystroke.");
  const slowest = Math.max(...(await durations.jsonValue()));
  await page.close();
  return slowest;
}
