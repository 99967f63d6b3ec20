// Every screen, installed with the real CLI into one stock app of each kind, and shown by the very
// file that its page gives.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { SCREENS } from "../../reference/recipes/screens";
import { BUNDLE_ORIGIN, bundlePage, serveBundle } from "../../scripts/lib/bundle.mjs";
import { binOf, readJson } from "../../scripts/lib/run.mjs";
import { startServer } from "../../scripts/lib/serve.mjs";
import { solid } from "../../test/images";
import { asFile, button, field, hydrated, link, question } from "../support/app";
import { expect } from "../support/fixtures";
import { addViteAlias, createNextApp, test, writeManifest } from "../support/project";

const THEME = readFileSync("e2e/support/shadcn-theme.css", "utf8");
const readUsage = (slug) => readFileSync(`reference/recipes/${slug}/usage.tsx`, "utf8");

async function confirm(page, name) {
  await button(page, name).click();
  await button(question(page), name).click();
}

/** For each screen: one job on its stand-in backend, and what it then says. */
const JOURNEYS = {
  "url-table": [(page) => button(page, "Next page").click(), "6–10 of 50"],
  "cursor-table": [
    (page) =>
      page
        .getByLabel("Select payment 1")
        .check()
        .then(() => confirm(page, "Refund")),
    "Refunded 1 payment.",
  ],
  "load-more": [(page) => button(page, "Load more").click(), "Showing 12 tickets."],
  "react-router": [(page) => link(page, "Bagel 3").click(), "One Bagel 3, to go."],
  "next-record": [
    (page) =>
      page
        .getByText("Ana Silva")
        .click()
        .then(() => button(page, "Save and next").click()),
    "2 of 6",
  ],
  "several-images": [
    async (page) => page.getByLabel("Choose or drop").setInputFiles(asFile(await solid("png"))),
    "Uploaded as photo.webp.",
  ],
  "ask-for-input": [
    async (page) => {
      await button(page, "Reject the expense").click();
      await field(page, "Reason").fill("No receipt");
      await button(page, "Reject").click();
    },
    "Rejected: No receipt",
  ],
  "server-actions": [(page) => confirm(page, "Send"), "Send: Sent."],
};

async function expectScreenToWork(page, url, slug) {
  await page.goto(url);
  await hydrated(page);
  const [act, text] = JOURNEYS[slug];
  await act(page);
  await expect(page.getByText(text)).toBeVisible();
  await expect(page.locator("dialog")).toHaveCount(0);

  // It has the app's own colors, and can be read in both schemes.
  const card = page.locator("div:has(> div > h2)").first();
  for (const scheme of ["light", "dark"]) {
    const background = await page.evaluate((name) => {
      document.documentElement.className = name;
      return getComputedStyle(document.body).backgroundColor;
    }, scheme);
    await expect(card).toHaveCSS("background-color", background);
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .withRules("color-contrast")
      .analyze();
    expect(
      violations.flatMap(({ nodes }) => nodes.map(({ html }) => html)),
      `${slug}, ${scheme}`,
    ).toEqual([]);
  }
}

/** Installs them one after another, and checks that no file that was there has changed. */
async function install(project, names, css) {
  const rsc = css.startsWith("app/");
  const aliases = {
    components: "@/components",
    hooks: "@/hooks",
    lib: "@/lib",
    utils: "@/lib/utils",
  };
  const tailwind = { css, baseColor: "neutral", cssVariables: true };
  project.write("components.json", {
    ...readJson("e2e/consumer/components.json"),
    rsc,
    tailwind,
    aliases,
  });
  writeManifest(project);

  const readFiles = () =>
    readdirSync(project.root, { recursive: true })
      .filter((file) => /^(?!node_modules|package).*\.(tsx?|css|json)$/.test(file))
      .map((file) => `${file}\n${readFileSync(path.join(project.root, file), "utf8")}`);
  for (const batch of [names.slice(0, 2), names.slice(2)]) {
    const before = readFiles();
    expect(await project.add("r/shadcn", batch)).not.toMatch(/already exists|Updated \d/);
    expect(readFiles()).toEqual(expect.arrayContaining(before));
  }
}

const isRecipe = ({ categories }) => categories?.includes("recipe");
const toSlug = (name) => name.replace("recipe-", "");

test("in create-next-app's template, every screen builds, passes lint and works", async ({
  project,
  browser,
}) => {
  await createNextApp(project);
  const inApp = (...parts) => path.join(project.root, "app", ...parts);
  appendFileSync(inApp("globals.css"), THEME);
  // The template's fonts come from Google, and these tests contact no other host.
  const layout = readFileSync(inApp("layout.tsx"), "utf8");
  writeFileSync(
    inApp("layout.tsx"),
    layout.replace(/.*next\/font.*|const geist[^]*?\}\);|\$\{geist.*?\}/g, ""),
  );

  const names = project.list(isRecipe);
  expect(names.map(toSlug)).toEqual(SCREENS.map(({ slug }) => slug));
  await install(project, names, "app/globals.css");
  for (const { slug, screen } of SCREENS) {
    const backend = path.join(project.root, "components/recipes", slug, screen.backend);
    expect(readFileSync(backend, "utf8")).toContain(" * The backend");
    // As its page says, React Router needs a MemoryRouter here.
    const usage = readUsage(slug).replaceAll("BrowserRouter", "MemoryRouter");
    mkdirSync(inApp(slug));
    writeFileSync(inApp(slug, "page.tsx"), screen.provider ? `"use client";\n${usage}` : usage);
  }

  await project.run(binOf("eslint"), "--max-warnings", "0", ".");
  // The packages are behind a link in the folder above, which Turbopack follows only from this root.
  const config = path.join(project.root, "next.config.ts");
  const root = JSON.stringify(path.parse(project.root).root);
  appendFileSync(config, `nextConfig.turbopack = { ...nextConfig.turbopack, root: ${root} };`);
  await project.run(binOf("next"), "build");

  const server = await startServer({
    cwd: project.root,
    env: project.env,
    script: binOf("next"),
    command: ["start"],
    readyPath: "/load-more",
  });
  const page = await (await browser.newContext()).newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  try {
    for (const { slug } of SCREENS) await expectScreenToWork(page, `${server.url}/${slug}`, slug);
    expect(errors).toEqual([]);
  } finally {
    await page.context().close();
    await server.stop();
  }
});

test("in create-vite's template, every screen that needs no Next.js does the same", async ({
  project,
  page,
  context,
}) => {
  const flags = ["--template", "react-ts", "--eslint", "--no-interactive", "--no-immediate"];
  await project.run(binOf("create-vite"), ".", ...flags);
  const write = (name, text) => writeFileSync(path.join(project.root, "src", name), text);
  write("index.css", `@import "tailwindcss";\n${THEME}`);
  addViteAlias(project, "@");

  const slugs = project
    .list((item) => isRecipe(item) && item.meta.framework !== "next")
    .map(toSlug);
  expect(slugs).toHaveLength(5);
  await install(
    project,
    slugs.map((slug) => `recipe-${slug}`),
    "src/index.css",
  );
  for (const slug of slugs) write(`${slug}.tsx`, readUsage(slug));
  write(
    "App.tsx",
    `${slugs.map((slug, index) => `import Page${index} from "./${slug}";`).join("\n")}
    export default function App() {
      return [${slugs.map((slug, index) => `location.pathname === "/${slug}" && <Page${index} key="page" />`)}];
    }`,
  );

  await project.run(binOf("typescript", "tsc"), "-b", "tsconfig.app.json");
  await project.run(binOf("eslint"), "--max-warnings", "0", ".");
  await serveBundle(
    context,
    await bundlePage(project.root, "development", path.join(project.root, "src")),
  );
  for (const slug of slugs) await expectScreenToWork(page, `${BUNDLE_ORIGIN}/${slug}`, slug);
});
