import {
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { startServer } from "../../scripts/lib/serve.mjs";
import { BUILD_INPUTS } from "../../scripts/lib/source-hash.mjs";

// Inside the project, so that hard links can reach it.
const ROOT = path.resolve(".next-dev-copy");

/** Turbopack refuses a symlink that leaves the project, so the packages are linked file by file. */
function linkFolder(from, to) {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [from, to].map((folder) => path.join(folder, entry.name));
    if (entry.isDirectory()) linkFolder(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else linkSync(source, target);
  }
}

function write(file, text) {
  mkdirSync(path.dirname(path.join(ROOT, file)), { recursive: true });
  writeFileSync(path.join(ROOT, file), text);
}

/** Runs `next dev` in a scratch copy of the source, which a test is free to edit. */
export async function startDevServer() {
  const remove = () => rmSync(ROOT, { recursive: true, force: true, maxRetries: 5 });
  remove();
  for (const entry of [...BUILD_INPUTS, "package.json", "package-lock.json"].filter(existsSync)) {
    cpSync(entry, path.join(ROOT, entry), { recursive: true });
  }
  linkFolder("node_modules", path.join(ROOT, "node_modules"));
  const env = { ...process.env, HOOKBOARD_DIST: ".next" };
  const server = await startServer({
    cwd: ROOT,
    env,
    script: "node_modules/next/dist/bin/next",
    command: ["dev"],
  });

  return {
    url: server.url,
    write,
    edit: (file, change) => write(file, change(readFileSync(path.join(ROOT, file), "utf8"))),
    stop: () => server.stop().then(remove),
  };
}
