import { BUNDLE_ORIGIN, bundlePage, serveBundle } from "../scripts/lib/bundle.mjs";
import { median, RUNS } from "./runs.mjs";

const ENGINES = /** @type {const} */ (["Hookboard", "Indexed", "TanStack"]);

/**
 * One engine's steps in a new page, so that nothing is warm.
 * @param {import("playwright").BrowserContext} context
 * @param {(typeof ENGINES)[number]} engine @param {number} count
 * @returns {Promise<Record<string, number>>}
 */
async function measure(context, engine, count) {
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  const readHeap = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    // Typed arrays live outside the JavaScript heap, and count too.
    const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
    return (usedSize + backingStorageSize) / 1e6;
  };

  await page.goto(BUNDLE_ORIGIN);
  await page.evaluate((count) => window.bench.prepare(count), count);
  const rowsAlone = await readHeap();
  const times = await page.evaluate((engine) => window.bench.run(engine), engine);
  const heap = (await readHeap()) - rowsAlone;
  await page.evaluate((engine) => window.bench.verify(engine), engine);
  await page.close();
  return { ...times, "Heap beyond the rows (MB)": heap };
}

/**
 * Prints `Table.useTable`, without and with `searchIndex`, beside TanStack Table.
 * @param {import("playwright").Browser} browser
 */
export async function bench(browser) {
  const context = await browser.newContext();
  await serveBundle(context, await bundlePage("bench/table", "production"));

  for (const count of [10_000, 100_000]) {
    /** @type {Record<(typeof ENGINES)[number], Record<string, number>[]>} */
    const runs = { Hookboard: [], Indexed: [], TanStack: [] };
    for (let run = 0; run < RUNS; run++) {
      for (const engine of ENGINES) runs[engine].push(await measure(context, engine, count));
    }
    const table = Object.keys(runs.Indexed[0] ?? {}).map((step) => {
      const [plain = NaN, indexed = NaN, theirs = NaN] = ENGINES.map((engine) =>
        median(runs[engine].map((run) => run[step] ?? NaN)),
      );
      const columns = Object.entries({
        Hookboard: plain,
        Indexed: indexed,
        TanStack: theirs,
        ratio: theirs / plain,
        "ratio, indexed": theirs / indexed,
      });
      const measured = columns.filter(([, value]) => !Number.isNaN(value));
      return [step, Object.fromEntries(measured.map(([name, value]) => [name, +value.toFixed(1)]))];
    });
    console.log(`\n${count.toLocaleString("en")} rows, in ms, the median of ${RUNS} runs`);
    console.table(Object.fromEntries(table));
  }
  await context.close();
}
