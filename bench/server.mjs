import { startServer } from "../scripts/lib/serve.mjs";
import { residentMegabytes } from "./memory.mjs";
import { median, RUNS } from "./runs.mjs";

const VIEW = "sort=email&dir=desc";
const SORTS = ["name", "email", "department", "jobTitle", "startDate"];
const SIZES = [250, 10_000, 100_000];

/**
 * Prints what a linked view of `/users` costs, and the server's memory after many queries.
 * @param {import("playwright").Browser} browser
 */
export async function bench(browser) {
  const server = await startServer();
  try {
    // Loads the page's code, so that "cold" means the directory's cache alone.
    await openView(browser, server.url, 250);
    const idle = residentMegabytes(server.pid);
    const cold = await openView(browser, server.url, 100_000);
    /** @type {[Load[], Load[]]} */
    const [small, large] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      small.push(await openView(browser, server.url, 250));
      large.push(await openView(browser, server.url, 100_000));
    }
    /** @param {Load[]} loads */
    const middle = (loads) => ({
      ms: Math.round(median(loads.map(({ ms }) => ms))),
      kB: Math.round(median(loads.map(({ kB }) => kB))),
    });
    console.log(`\n/users?${VIEW}&page=2 until its rows show, the median of ${RUNS} runs`);
    console.table({
      "250 users": middle(small),
      "100,000 users": middle(large),
      "100,000 users, cold (one run)": middle([cold]),
    });

    /** @type {Record<string, number>} */
    const memory = { idle };
    for (const done of [1000, 2000]) {
      for (let query = done - 1000; query < done; query += 10) await visit(server.url, query);
      memory[`after ${done} queries`] = residentMegabytes(server.pid);
    }
    console.log("\nThe server's resident memory, in MB");
    console.table(memory);
  } finally {
    await server.stop();
  }
}

/** @typedef {{ ms: number, kB: number }} Load */

/**
 * Opens the view as a new visitor. `kB` is the HTML and all API answers, as sent.
 * @param {import("playwright").Browser} browser @param {string} baseURL @param {number} size
 * @returns {Promise<Load>}
 */
async function openView(browser, baseURL, size) {
  const context = await browser.newContext({ baseURL });
  await context.request.put("/api/demo", { data: { size } });
  const page = await context.newPage();
  await page.goto(`/users?${VIEW}&page=2`, { waitUntil: "commit" });
  const shown = await page.waitForFunction(() => {
    const row = document.querySelector("tbody tr");
    return row?.checkVisibility() && { ms: performance.now(), text: row.textContent };
  });
  const { ms, text } = /** @type {{ ms: number, text: string }} */ (await shown.jsonValue());

  const answer = await context.request.get(`/api/users?${VIEW}&offset=10&limit=1`);
  if (!text.includes((await answer.json()).items[0].email)) throw new Error(`Wrong row: ${text}`);
  await page.waitForLoadState("networkidle");
  const bytes = await page.evaluate(() =>
    /** @type {PerformanceResourceTiming[]} */ (performance.getEntries())
      .filter(({ entryType, name }) => entryType === "navigation" || name.includes("/api/"))
      .reduce((sum, { transferSize }) => sum + transferSize, 0),
  );
  await context.close();
  return { ms, kB: bytes / 1000 };
}

/**
 * A new visitor who saves an edit and then asks for ten views that nobody has asked for.
 * @param {string} url @param {number} first
 */
async function visit(url, first) {
  let cookie = "";
  /** @param {string} path @param {string} [method] @param {object} [body] */
  async function call(path, method, body) {
    const init = { method, headers: { cookie }, body: JSON.stringify(body) };
    const response = await fetch(`${url}/api${path}`, init);
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${text}`);
    for (const header of response.headers.getSetCookie()) cookie += `${header.split(";")[0]}; `;
  }
  await call("/demo", "PUT", { size: SIZES[Math.min((first / 10) % 5, 2)] });
  await call(`/users/user-${(first % 240) + 1}`, "PATCH", { firstName: `Visitor ${first}` });
  for (let query = first; query < first + 10; query++) {
    const dir = query % 2 ? "asc" : "desc";
    await call(`/users?q=${query}&sort=${SORTS[query % 5]}&dir=${dir}&limit=10`);
  }
}
