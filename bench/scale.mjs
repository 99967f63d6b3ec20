import { BUNDLE_ORIGIN, bundlePage, serveBundle } from "../scripts/lib/bundle.mjs";
import { median, RUNS } from "./runs.mjs";

/**
 * Prints how the first sort of unique text grows from 100,000 rows to 1,000,000.
 * @param {import("playwright").Browser} browser
 */
export async function bench(browser) {
  const context = await browser.newContext();
  await serveBundle(context, await bundlePage("bench/table", "production"));

  /** @param {number} count @returns {Promise<number>} */
  async function measure(count) {
    const page = await context.newPage();
    await page.goto(BUNDLE_ORIGIN);
    await page.evaluate((count) => window.bench.prepare(count), count);
    // Or the sort would pay for collecting what making the rows left behind.
    await page.requestGC();
    const time = await page.evaluate(() => window.bench.sortEmails());
    await page.close();
    return time;
  }

  const [small, large] = /** @type {[number[], number[]]} */ ([[], []]);
  for (let run = 0; run < RUNS; run++) {
    small.push(await measure(100_000));
    large.push(await measure(1_000_000));
  }
  console.log(`\nFirst sort of unique emails, in ms, the median of ${RUNS} runs`);
  console.table({
    "100,000 rows": Math.round(median(small)),
    "1,000,000 rows": Math.round(median(large)),
    ratio: Number((median(large) / median(small)).toFixed(1)),
  });
  await context.close();
}
