import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { BUNDLE_ORIGIN, bundlePage, serveBundle } from "../../scripts/lib/bundle.mjs";
import { binOf, readJson } from "../../scripts/lib/run.mjs";
import { CONFIGS } from "../../reference/recipes/migrate/content";
import { solid } from "../../test/images";
import { asFile, button, radio } from "../support/app";
import { expect } from "../support/fixtures";
import { serveOrders } from "../support/orders-server";
import { addViteAlias, createNextApp, test, writeManifest } from "../support/project";

const FIRST_LINE = `// Hookboard ${readJson("package.json").version}, MIT license\n`;
const PATHS = { paths: { "~/*": ["./src/*"] } };

/** Installs the ESLint plugin as the docs say, with its rule as a warning, and lints a trap. */
async function expectRuleToWork(project, configName) {
  await project.add("r", ["eslint-hookboard"]);
  const config = path.join(project.root, configName);
  const added = `hookboard.configs.recommended,
    { rules: { "hookboard/no-unstable-component-from-hook": "warn" } },`;
  const edited = readFileSync(config, "utf8").replace("defineConfig([", `$&${added}`);
  writeFileSync(config, `import hookboard from "./eslint-hookboard.mjs";\n${edited}`);
  const trap = "export function useModal() { return { Modal: () => <p /> }; }";
  writeFileSync(path.join(project.root, "use-modal.tsx"), trap);
  const output = await project.run(binOf("eslint"), "use-modal.tsx", "eslint-hookboard.mjs");
  expect(output).toMatch(/`useModal` returns `Modal`.*\/recipes\/migrate[^]* 1 problem /);
}

test("every item installs and type-checks with no components.json and no src/", async ({
  project,
}) => {
  writeManifest(project);
  const modules = { target: "es2022", module: "preserve", jsx: "react-jsx" };
  const strictness = { strict: true, noUncheckedIndexedAccess: true };
  project.write("tsconfig.json", {
    compilerOptions: { ...modules, ...strictness, noEmit: true, skipLibCheck: true },
  });
  await project.add("r", project.list(Boolean));
  await project.run(binOf("typescript", "tsc"));
  expect(readFileSync(path.join(project.root, "hooks/use-hover.ts"), "utf8")).toContain(
    "export function useHover",
  );
});

test("a JavaScript project finds items by namespace, gets JavaScript, and has no conflicts", async ({
  project,
  baseURL,
}) => {
  cpSync("e2e/consumer/src/styles.css", path.join(project.root, "src/styles.css"));
  writeManifest(project);
  project.write("components.json", {
    ...readJson("e2e/consumer/components.json"),
    tsx: false,
    registries: { "@hookboard": `${baseURL}/r/shadcn/{name}.json` },
  });
  project.write("jsconfig.json", { compilerOptions: PATHS });
  const shadcn = (...args) => project.run(binOf("shadcn"), ...args);
  expect(await shadcn("search", "@hookboard", "--query", "checkbox")).toContain("use-selection");
  const names = ["use-confirm", "use-selection", "use-radio-buttons"];
  await shadcn("add", "--yes", ...names.map((name) => `@hookboard/${name}`));
  expect(await project.add("r/shadcn")).not.toMatch(/already exists|Updated \d/);

  const files = readdirSync(path.join(project.root, "src"), { recursive: true });
  expect(files.filter((file) => /\.tsx?$/.test(file))).toEqual([]);
  const imports = files
    .filter((file) => /\.jsx?$/.test(file))
    .map((file) => `import "./src/${file}";`);
  expect(imports.length).toBeGreaterThan(50);
  writeFileSync(
    path.join(project.root, "index.html"),
    `<script type="module">${imports.join("")}</script>`,
  );
  expect((await bundlePage(project.root, "production")).has("/index.html")).toBe(true);
});

test("in create-next-app's template, every item and its tests pass types and lint", async ({
  project,
}) => {
  await createNextApp(project);
  writeManifest(project);
  project.write("components.json", {
    ...readJson("e2e/consumer/components.json"),
    rsc: true,
    tailwind: { css: "app/globals.css", baseColor: "neutral", cssVariables: true },
    aliases: { components: "@/components", hooks: "@/hooks", lib: "@/lib", utils: "@/lib/utils" },
  });
  const hooks = project.list(({ categories }) => !categories);
  await project.add("r/shadcn", hooks);
  await project.add("r/shadcn/tests", hooks);
  for (const file of ["use-panel-state.ts", "use-panel/index.ts", "use-hover.ts"]) {
    const lines = readFileSync(path.join(project.root, "hooks", file), "utf8").split("\n");
    expect(lines.filter((line) => line.startsWith("//")).at(-1)).toBe(FIRST_LINE.trim());
  }

  await project.run(binOf("next"), "typegen");
  await project.run(binOf("typescript", "tsc"));
  await project.run(binOf("eslint"), "--max-warnings", "0", ".");
  await expectRuleToWork(project, "eslint.config.mjs");

  // These have just run in this repository, so by default one from each folder stands for them.
  const sample = process.env.ALL_COPIED_TESTS
    ? []
    : ["use-panel-state", "use-bulk-selection.model", "table/table", "table/search"];
  const vitest = path.join(project.root, "node_modules/vitest/vitest.mjs");
  const output = await project.run(
    vitest,
    "run",
    "--config",
    "vitest.hookboard.config.mjs",
    ...sample,
  );
  expect(stripVTControlCharacters(output)).toMatch(/Tests +\d+ passed/);
});

test("in create-vite's default template, which has Oxlint, the rule installs as the guide says", async ({
  project,
}) => {
  await project.run(
    binOf("create-vite"),
    ".",
    "--template",
    "react-ts",
    "--no-interactive",
    "--no-immediate",
  );
  await project.add("r", ["eslint-hookboard"]);
  const config = readJson(path.join(project.root, ".oxlintrc.json"));
  const added = JSON.parse(CONFIGS[1].code.replace('"error"', '"warn"'));
  project.write(".oxlintrc.json", {
    ...config,
    ...added,
    rules: { ...config.rules, ...added.rules },
  });
  const trap = `import { useCallback } from "react";
    export function useModal(title: string) { return useCallback(() => <p>{title}</p>, [title]); }`;
  writeFileSync(path.join(project.root, "src/use-modal.tsx"), trap);
  const output = await project.run(binOf("oxlint"), "--format", "unix");
  expect(output).toMatch(/`useModal` returns a component.*`title` changes[^]*\n1 problem/);
});

test("the worked example passes Vite's own checks and works, with no file edited", async ({
  project,
  page,
  context,
}) => {
  const flags = ["--template", "react-ts", "--eslint", "--no-interactive", "--no-immediate"];
  await project.run(binOf("create-vite"), ".", ...flags);
  cpSync("e2e/consumer", project.root, { recursive: true });
  writeManifest(project);
  addViteAlias(project, "~");
  await project.add("r/shadcn");
  expect(existsSync(path.join(project.root, "src/shared/hooks/use-hover.ts"))).toBe(true);
  await project.run(binOf("typescript", "tsc"), "-b", "tsconfig.app.json");
  await project.run(binOf("eslint"), "--max-warnings", "0", ".");
  await expectRuleToWork(project, "eslint.config.js");

  await serveBundle(context, await bundlePage(project.root, "development"));
  const forms = await serveOrders(page);
  await page.goto(BUNDLE_ORIGIN);
  const counts = page.getByRole("status");
  await expect(counts).toHaveText("1–10 von 1.250");
  await expect(page.getByRole("cell").first()).toHaveCSS("padding-left", "0px");
  await button(page, "Kunde").dblclick();
  await expect(button(page, "Kunde 1250")).toBeVisible();
  await radio(page, "Offen").check();
  await page.getByRole("searchbox", { name: "Suchen" }).fill("Kunde 2");
  await expect(counts).toHaveText("1–10 von 22");

  // Deleting all of the last page leaves a page past the end.
  await button(page, "Letzte Seite").click();
  await expect(counts).toHaveText("21–22 von 22");
  await page.getByLabel("Alle auswählen").check();
  await button(page, "Löschen").click();
  await button(
    page.getByRole("alertdialog", { name: "2 Bestellungen löschen?" }),
    "Bestätigen",
  ).click();
  await expect(counts).toHaveText("11–20 von 20");
  await expect(page.getByRole("navigation", { name: "Seiten" })).toHaveText("Seite 2 von 2");

  await button(page, "Kunde 201").click();
  const panel = page.getByRole("dialog", { name: "Bestellung 201" });
  await expect(panel).toHaveCSS("background-color", "rgb(255, 250, 240)");
  await expect.poll(() => panel.boundingBox()).toEqual({ x: 768, y: 0, width: 512, height: 800 });
  await expect(panel.getByAltText("Foto der Ware")).toHaveJSProperty("naturalWidth", 60);
  await expect(panel.getByAltText("Foto der Ware")).toHaveCSS("width", "48px");
  await panel.getByLabel("Foto wählen").setInputFiles(asFile(Buffer.from("text"), "a.png"));
  await expect(panel.getByRole("alert")).toHaveText("„a.png“ ist kein Bild.");
  await panel.getByLabel("Foto wählen").setInputFiles(asFile(await solid("png", { width: 800 })));
  await expect(panel.getByAltText("Foto der Ware")).toHaveJSProperty("naturalWidth", 400);
  await panel.getByRole("combobox", { name: "Status" }).click();
  await page.getByRole("option", { name: "Bezahlt" }).click();
  await button(panel, "Speichern").click();
  await expect(page.getByText("Nr. 201 ist jetzt: Bezahlt")).toBeVisible();
  expect(forms.map((form) => form.get("photo").name)).toEqual(["photo.webp"]);

  await page.evaluate(() => (document.dir = "rtl"));
  const left = async (name) => (await button(page, name).boundingBox()).x;
  expect(await left("Erste Seite")).toBeGreaterThan(await left("Letzte Seite"));
  await expect(button(page, "Erste Seite")).toHaveCSS("scale", "-1 1");
  await button(page, "Kunde 206").click();
  await expect.poll(async () => (await page.getByRole("dialog").boundingBox()).x).toBe(0);
  await button(page, "Schließen").click();
  await expect(button(page, "Kunde 206")).toBeFocused();
});
