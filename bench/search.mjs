import { setTimeout as delay } from "node:timers/promises";
import { startServer } from "../scripts/lib/serve.mjs";
import { listApps, median, RUNS } from "./runs.mjs";

const QUERIES = {
  "One word": "q=silva",
  "Three words": "q=maria+silva+eng",
  "One word, sorted by email": "q=silva&sort=email",
  "“a”, 100 times": `q=${Array(100).fill("a").join("+")}`,
};

/** Prints how long `GET /api/users` takes to search 100,000 users. */
export async function bench() {
  const server = await startServer();
  try {
    const apps = await Promise.all(listApps(server.url).map(([name, url]) => connect(name, url)));
    /** @type {Record<string, Record<string, number>>} */
    const table = {};

    /** @param {string} title @param {string} query @param {number} runs */
    async function addRow(title, query, runs) {
      /** @type {Record<string, number[]>} */
      const times = {};
      const totals = new Set();
      for (let run = 0; run < runs; run++) {
        for (const { name, search } of apps) {
          const start = performance.now();
          totals.add(await search(query));
          (times[name] ??= []).push(performance.now() - start);
          // The first search starts the index's building, which must not slow the peer's turn.
          if (runs === 1) await delay(2000);
        }
      }
      if (totals.size !== 1) throw new Error(`${query} found ${[...totals].join(" and ")} users.`);
      const medians = Object.entries(times).map(([name, all]) => [name, Math.round(median(all))]);
      table[title] = Object.fromEntries(medians);
    }

    // Generates the directory, so that the next row is the search alone.
    for (const { search } of apps) await search("sort=email");
    await addRow("The first search (one run)", "q=okafor", 1);
    for (const [title, query] of Object.entries(QUERIES)) await addRow(title, query, RUNS);
    console.log(`\nThe server's search of 100,000 users, in ms, the median of ${RUNS} runs`);
    console.table(table);
  } finally {
    await server.stop();
  }
}

/** Becomes a visitor with 100,000 users. @param {string} name @param {string} url */
async function connect(name, url) {
  const body = JSON.stringify({ size: 100_000 });
  const { headers } = await fetch(`${url}/api/demo`, { method: "PUT", body });
  const cookie = headers
    .getSetCookie()
    .map((header) => header.split(";")[0])
    .join("; ");

  /** @param {string} query @returns {Promise<number>} How many users match. */
  async function search(query) {
    const response = await fetch(`${url}/api/users?${query}&limit=10`, { headers: { cookie } });
    if (!response.ok) throw new Error(`${query}: ${await response.text()}`);
    return (await response.json()).total;
  }
  return { name, search };
}
