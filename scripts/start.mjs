// `npm start`: installs, builds and serves, skipping what is up to date.
import "./lib/node-version.mjs";
import { parseArgs } from "node:util";
import { ensureBuilt } from "./lib/build.mjs";
import { requirePort } from "./lib/port.mjs";
import { binOf, runNode } from "./lib/run.mjs";

// Any flags are those of `next start`, and go on to it.
const flags = process.argv.slice(2);
const { values } = parseArgs({ options: { port: { type: "string", short: "p" } }, strict: false });
const port = await requirePort(String(values.port ?? process.env.PORT ?? ""));

await ensureBuilt();
// On Linux, glibc keeps what sharp's threads have freed, in a pool for each. sharp's docs advise this.
process.env.MALLOC_ARENA_MAX ??= "2";
const served = await runNode([binOf("next"), "start", ...flags, "--port", String(port)]);
process.exit(served ? 0 : 1);
