import { execFile } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { parse } from "jsonc-parser";
import { binOf, readJson } from "../../scripts/lib/run.mjs";
import { test as base, expect } from "./fixtures";

/** With a components.json the CLI asks its own registry for base colors. This stands in for it. */
async function serveColors() {
  const both = { light: {}, dark: {} };
  const colors = {
    inlineColors: both,
    cssVars: both,
    inlineColorsTemplate: "",
    cssVarsTemplate: "",
  };
  const server = createServer((_, response) => response.end(JSON.stringify(colors)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** The CLI installs an item's packages itself. React is pinned, so that it is the one we test. */
export function writeManifest({ write }) {
  const { version } = readJson("node_modules/react/package.json");
  write("package.json", { private: true, type: "module", dependencies: { react: version } });
}

/** Fills the project with create-next-app's template, without installing its packages. */
export function createNextApp({ run }) {
  const choices = ["--ts", "--tailwind", "--eslint", "--app", "--yes"];
  return run(binOf("create-next-app"), ".", ...choices, "--skip-install", "--disable-git");
}

/** Adds the alias as shadcn's guide for Vite does. The template's vite.config.ts is not in use. */
export function addViteAlias({ root, write }, alias) {
  const paths = { [`${alias}/*`]: ["./src/*"] };
  for (const name of ["tsconfig.json", "tsconfig.app.json"]) {
    const config = parse(readFileSync(path.join(root, name), "utf8"));
    write(name, { ...config, compilerOptions: { ...config.compilerOptions, paths } });
  }
}

export const test = base.extend({
  /** An empty folder for someone else's app. It finds this project's packages one folder up. */
  project: async ({ api, baseURL }, provide) => {
    test.setTimeout(600_000);
    const parent = realpathSync(mkdtempSync(path.join(tmpdir(), "hookboard-consumer-")));
    symlinkSync(path.resolve("node_modules"), path.join(parent, "node_modules"), "junction");
    const root = path.join(parent, "app");
    mkdirSync(root);
    const colors = await serveColors();
    const env = {
      ...process.env,
      // A Vite build in an earlier test sets it to "production", and npm then skips dev packages.
      NODE_ENV: undefined,
      REGISTRY_URL: `http://127.0.0.1:${colors.address().port}/r`,
      NEXT_TELEMETRY_DISABLED: "1",
      npm_config_prefer_offline: "true",
      npm_config_audit: "false",
      npm_config_fund: "false",
    };

    const write = (name, json) => writeFileSync(path.join(root, name), JSON.stringify(json));
    /** Runs a package's command there, and gives what it printed. */
    async function run(bin, ...args) {
      const running = promisify(execFile)(process.execPath, [bin, ...args], { cwd: root, env });
      // A question, such as whether to overwrite a file, gets no answer.
      running.child.stdin.end();
      const result = await running.catch((error) => error);
      const output = result.stdout + result.stderr;
      expect(result.code ?? 0, output).toBe(0);
      return output;
    }
    const { items } = await (await api("GET", "/r/registry.json")).json();
    const list = (test) => items.filter(test).map(({ name }) => name);
    /** Installs items with the real CLI: those named, or else all that need no Next.js. */
    async function add(folder, names = list(({ meta }) => meta?.framework !== "next")) {
      const addresses = names.map((name) => new URL(`/${folder}/${name}.json`, baseURL).href);
      return run(binOf("shadcn"), "add", "--yes", ...addresses);
    }

    await provide({ root, env, write, run, list, add });
    colors.close();
    rmSync(parent, { recursive: true, force: true });
  },
});
