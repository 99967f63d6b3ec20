import { readFileSync } from "node:fs";
import { RECIPES } from "../reference/recipes";
import { button, card, link, recordApiCalls, visit } from "./support/app";
import { expect, test } from "./support/fixtures";

const box = (page) => page.getByRole("combobox", { name: "Search the reference" });

test("every item has a page and its Markdown, in the catalog and in llms.txt", async ({ api }) => {
  const text = async (path) => (await api("GET", path)).text();
  const [catalog, index] = [await text("/hooks"), await text("/llms.txt")];
  const { items } = JSON.parse(await text("/r/registry.json"));
  for (const { name } of items.filter(({ categories }) => !categories)) {
    expect(catalog).toContain(`href="/hooks/${name}"`);
    expect(index).toContain(`/hooks/${name}.md)`);
    expect(await text(`/hooks/${name}`)).toContain(`<title>${name} · Hookboard`);
    const markdown = await text(`/hooks/${name}.md`);
    expect(markdown, name).toMatch(
      /```tsx\n.+[^]*## Rules of use\n\n- [^]*### (Options|Parameters|Props|Result)[^]*## At the edges\n\n- /,
    );
    expect(readFileSync("docs/hooks.md", "utf8").split("\n")).toContain(
      /## At the edges\n\n(.+)/.exec(markdown)[1],
    );
  }
  // A host's routes may ignore case, as Vercel's do.
  const otherCase = process.env.BASE_URL ? [] : ["/hooks/Use-Hover"];
  for (const path of ["/hooks/use-nothing", "/hooks/use-user-profile", ...otherCase]) {
    expect((await api("GET", path)).status(), path).toBe(404);
  }
});

test("every recipe is listed, and each screen's page gives its command and its import", async ({
  api,
}) => {
  const text = async (path) => (await api("GET", path)).text();
  const [catalog, markdown, index] = await Promise.all(
    ["/recipes", "/recipes.md", "/llms.txt"].map(text),
  );
  for (const { slug, screen } of RECIPES) {
    expect(catalog).toContain(`href="/recipes/${slug}"`);
    for (const list of [markdown, index]) expect(list).toContain(`/recipes/${slug}.md)`);
    if (!screen) continue;
    const page = await text(`/recipes/${slug}.md`);
    expect(page).toContain(`/r/shadcn/recipe-${slug}.json`);
    expect(page).toContain(`import { ${screen.component} } from "@/components/recipes/${slug}";`);
  }
});

test("the search loads on first use, and leads from an option to its row", async ({ page }) => {
  const calls = recordApiCalls(page);
  await visit(page, "/settings");
  expect(calls).toEqual([]);
  await page.keyboard.press("ControlOrMeta+k");
  await box(page).fill("maxSize");
  await expect(page.getByRole("option").first()).toContainText("use-image-file");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/hooks\/use-image-file#/);
  const row = page
    .getByRole("table", { name: "useImageFile: Options" })
    .getByRole("row", { name: /^maxSize/ });
  await expect(row).toBeInViewport();
  await expect(row.getByRole("cell")).toHaveText(["number", "1024", /longest side/]);
  await expect(card(page, "Install")).toContainText("Tailwind 4");

  await page.getByText("encode-copy.ts").click();
  await expect(card(page, "Source")).toContainText("function encodeCopy");
});

test("the search finds by name, other name and heading, by keyboard", async ({ page }) => {
  await visit(page, "/hooks");
  await button(page, "Search the reference").press("Enter");
  for (const [query, first] of [
    ["use panel", /^use-panel/],
    ["render props", /^Render functions/],
    ["useEffectEvent", /^When is useEffectEvent/],
    ["wizard", /^Compound with a hook/],
  ]) {
    await box(page).fill(query);
    await expect(page.getByRole("option", { selected: true })).toHaveText(first);
  }
  await box(page).fill("(zzz");
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Search the reference")).toBeFocused();
});

test("every search result leads to a place that exists", async ({ api }) => {
  const pages = new Map();
  for (const { href } of await (await api("GET", "/api/search-index")).json()) {
    const [path, id = "main"] = href.split("#");
    if (!pages.has(path)) pages.set(path, await (await api("GET", path)).text());
    expect(pages.get(path).split(` id="${id}"`).length - 1, href).toBe(1);
  }
});

test("on a phone, the other pages and the contents are at the top", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, "/patterns/awaited-dialog");
  await expect(card(page, "Live demo").getByRole("button").first()).toBeInViewport();
  await page.getByText("All patterns").click();
  await link(page, "Prop getters").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Prop getters");
  await page.locator("summary:visible", { hasText: "On this page" }).click();
  await link(page.getByRole("navigation", { name: "On this page" }), "The trap").click();
  await expect(page.getByRole("heading", { name: "The trap" })).toBeInViewport();
});

test("a result whose # is already in the address is scrolled to again", async ({ page }) => {
  await visit(page, "/patterns/render-hooks#remount");
  await page.evaluate(() => scrollTo(0, 0));
  await page.keyboard.press("Control+k");
  await page
    .getByRole("combobox", { name: "Search the reference" })
    .fill("loses focus when typing");
  await page.getByRole("option").first().click();
  await expect(page.locator("#remount")).toBeInViewport();
});

test("a page's contents and its Markdown have the same headings", async ({ page, api }) => {
  for (const path of [
    "/patterns/render-hooks",
    "/hooks/table",
    "/recipes/migrate",
    "/recipes/hook-form",
    "/recipes/load-more",
    "/recipes",
  ]) {
    await page.goto(path);
    const ids = await page
      .locator("main nav:visible a[href^='#']")
      .evaluateAll((all) => all.map(({ hash }) => hash));
    const titles = [];
    for (const id of ids)
      titles.push(await page.locator(`article :is(h2, h3) > a[href="${id}"]`).textContent());
    const markdown = await (await api("GET", `${path}.md`)).text();
    const headings = [...markdown.matchAll(/^###? (.+)/gm)].map(([, title]) =>
      title.replaceAll("`", ""),
    );
    expect(headings, path).toEqual(titles);
  }
});
