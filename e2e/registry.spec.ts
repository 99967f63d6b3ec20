import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { BUNDLE_ORIGIN, bundlePage, serveBundle } from "../scripts/lib/bundle.mjs";
import { binOf, readJson, runNpm } from "../scripts/lib/run.mjs";
import { button } from "./support/app";
import { BYPASS, expect, test } from "./support/fixtures";

const getJson = async (api, url) => (await api("GET", url)).json();

const NPM_SETTINGS = {
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};
const env = { ...process.env, ...NPM_SETTINGS };

async function runIn(cwd, script, args) {
  const failure = await promisify(execFile)(process.execPath, [script, ...args], { cwd, env }).then(
    () => "",
    (error) => `${error.message}\n${error.stdout}`,
  );
  expect(failure).toBe("");
}

let project;
test.afterEach(() => project && rmSync(project, { recursive: true, force: true }));

/** Makes a React project with no components.json and no alias, adds every item, and type-checks it. */
async function installEverything(api, baseURL, template?) {
  test.setTimeout(300_000);
  project = realpathSync(mkdtempSync(path.join(tmpdir(), "hookboard-consumer-")));
  if (template) cpSync(template, project, { recursive: true });
  const write = (name, json) => writeFileSync(path.join(project, name), JSON.stringify(json));

  const packages = ["react", "react-dom", "@types/react", "@types/react-dom", "tailwindcss"];
  const dependencies = Object.fromEntries(
    packages.map((name) => [name, readJson(`node_modules/${name}/package.json`).version]),
  );
  write("package.json", { private: true, type: "module", dependencies });
  const strictness = {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
  };
  write("tsconfig.json", {
    compilerOptions: {
      ...strictness,
      target: "es2022",
      module: "preserve",
      jsx: "react-jsx",
      noEmit: true,
      skipLibCheck: true,
    },
  });
  expect(runNpm(["install", "--silent"], { cwd: project, env })).toBe(true);

  const addresses = [];
  for (const { name } of (await getJson(api, "/r/registry.json")).items) {
    const url = new URL(`/r/${name}.json`, baseURL).href;
    // The CLI cannot send a protected preview's header, so there it gets the same JSON as a file.
    const isProtected = Object.keys(BYPASS).length > 0;
    if (isProtected) write(`${name}.json`, await getJson(api, url));
    addresses.push(isProtected ? `./${name}.json` : url);
  }
  await runIn(project, binOf("shadcn"), ["add", "--yes", ...addresses]);
  await runIn(project, binOf("typescript", "tsc"), []);
}

test("each item is the real source, and whole by itself", async ({ api }) => {
  const names = (await getJson(api, "/r/registry.json")).items.map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining(["table", "use-panel", "use-image-file", "use-query-renderer"]),
  );
  expect(names).not.toContain("use-user-profile");

  for (const name of names) {
    const { files, dependencies, description } = await getJson(api, `/r/${name}.json`);
    expect(description).not.toBe("");
    const modules = files.map(({ target }) => target.replace(/(\/index)?\.tsx?$/, ""));
    const available = [
      "react",
      ...modules,
      ...dependencies.map((each) => each.replace(/@\^.*/, "")),
    ];
    for (const { target, content } of files) {
      expect(content).toBe(readFileSync(target, "utf8"));
      for (const [, specifier] of content.matchAll(/ from "(.+)";/g)) {
        expect(available).toContain(
          specifier.startsWith(".") ? path.posix.join(target, "..", specifier) : specifier,
        );
      }
    }
  }
  expect((await api("GET", "/r/use-nothing.json")).status()).toBe(404);
});

test("every item installs and type-checks in a project without src/", async ({ api, baseURL }) => {
  await installEverything(api, baseURL);
  expect(readFileSync(path.join(project, "hooks/use-hover.ts"), "utf8")).toContain(
    "export function useHover",
  );
});

test("in a project with src/, the table and the panel work in a Vite app", async ({
  api,
  baseURL,
  page,
  context,
}) => {
  await installEverything(api, baseURL, "e2e/consumer");
  await serveBundle(context, await bundlePage(project, "production"));
  await page.goto(BUNDLE_ORIGIN);

  await button(page, "City").click();
  await expect(page.getByRole("cell")).toHaveText(["Århus", "Oslo", "Zürich"]);
  await page.getByRole("searchbox").fill("zurich");
  await expect(page.getByRole("cell")).toHaveText(["Zürich"]);

  await button(page, "About").click();
  const panel = page.getByRole("dialog", { name: "About" });
  await expect(panel).toHaveCSS("background-color", "rgb(255, 250, 240)");
  await expect.poll(() => panel.boundingBox()).toEqual({ x: 768, y: 0, width: 512, height: 800 });
  await page.keyboard.press("Escape");
  await expect(button(page, "About")).toBeFocused();
});
