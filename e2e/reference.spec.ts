import { readFileSync } from "node:fs";
import { PATTERNS } from "./support/patterns";
import { solid } from "../test/images";
import { asFile, button, card, link, radio, visit } from "./support/app";
import { expect, test } from "./support/fixtures";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const readClipboard = async (page) =>
  (await page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r\n", "\n");

test("the questions lead to a pattern, or to none", async ({ page }) => {
  await visit(page, "/patterns");
  await expect(page.getByRole("table").getByRole("link")).toHaveText(
    PATTERNS.map(({ title }) => title),
  );
  const result = page.getByRole("group", { name: "Recommendation" });
  await expect(result.getByRole("link")).toHaveCount(0);
  for (const [topic, task, advice] of [
    ["A view of data", "Only reads it", "A Server Component"],
    ["A view of data", "Waits for it", "Render functions"],
    ["One widget", "Only the result", "A plain component"],
    ["A dialog", "wait for an answer", "Awaited dialog"],
    ["Several parts", "wizard", "Compound with a hook"],
    ["Logic with no markup", "One piece of state", "A plain hook"],
    ["Logic with no markup", "undo and redo", "A reducer"],
    ["used from anywhere", "such as a toast", "An external store"],
    ["A dialog", "from many rows", "Component and props"],
    ["Behavior for", "Several elements", "Prop getters"],
    ["Behavior for", "One element", "Bind to a ref"],
  ]) {
    for (const name of [topic, task]) await page.getByRole("radio", { name }).check();
    await expect(result).toHaveText(new RegExp(`^${advice}Why: .+Second choice: .+, if .+`));
  }
  await result.getByRole("link").first().click();
  await expect(page).toHaveURL("/patterns/bind-to-ref");
});

/** For each demo: something to do, and what its state then reads. */
const DEMOS = {
  "render-functions": [(demo) => radio(demo, "user-404").check(), /datanull/],
  "render-hooks": [
    async (demo) => demo.getByLabel("Choose").setInputFiles(asFile(await solid("png"))),
    /image\/webp/,
  ],
  "component-and-props": [
    (demo) =>
      button(demo, "Open the panel")
        .click()
        .then(() => button(demo.page(), "Close").click()),
    /onClose calls1/,
  ],
  "compound-with-hook": [(demo) => demo.getByRole("searchbox").fill("creme"), /totalItems7/],
  "awaited-dialog": [
    async (demo) => {
      await button(demo, "Order a drink").click();
      await button(demo.page(), "Cocoa").click();
      await expect(demo.page().getByRole("alertdialog")).toBeVisible();
      await demo.page().keyboard.press("Escape");
    },
    /awaitingnulldrink"Cocoa"isOrderedfalse/,
  ],
  "prop-getters": [
    async (demo) => {
      await demo.getByLabel("#2").check();
      await radio(demo, "cancels").check();
      await demo.getByLabel("#3").click();
      await expect(demo.getByLabel("#3")).not.toBeChecked();
    },
    /selected\[2\]your onChange calls2/,
  ],
  "composed-behaviors": [(demo) => radio(demo, "2").check(), /totalPages2/],
  "context-over-clone": [(demo) => radio(demo, "25").check(), /25in the header"th"in the body"td"/],
  "bind-to-ref": [(demo) => button(demo, "Trap focus").click(), /truefocused"Keep"/],
  "lazy-state": [
    (demo) => button(demo, "Render again").click(),
    /1same storetruesame componenttrue/,
  ],
};

for (const { slug, title, items, sources } of PATTERNS) {
  test(`${slug} has a live demo, the real source, and its install command`, async ({
    page,
    baseURL,
    allowError,
  }) => {
    allowError(/status of 404.*user-404/);
    await visit(page, `/patterns/${slug}`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(page.getByRole("group", { name: "State", exact: true })).toBeInViewport();
    await expect(page.getByRole("group", { name: "How to call it" })).toBeInViewport({ ratio: 1 });
    const [act, state] = DEMOS[slug];
    await act(card(page, "Live demo"));
    await expect(page.getByRole("group", { name: "State", exact: true })).toContainText(state);

    const [path] = sources;
    await button(page, `Copy ${path}`).click();
    await expect.poll(() => readClipboard(page)).toBe(readFileSync(path, "utf8"));
    await button(page, `Copy the command to install ${items[0]}`).click();
    await expect
      .poll(() => readClipboard(page))
      .toBe(`npx shadcn add ${new URL(baseURL).origin}/r/${items[0]}.json`);
  });
}

test("llms.txt leads to a Markdown version of each page, with the same content", async ({
  api,
  baseURL,
}) => {
  const index = await (await api("GET", "/llms.txt")).text();
  for (const { slug, items, problem, traps, sources } of PATTERNS) {
    const url = `/patterns/${slug}.md`;
    // With a bypass secret, `baseURL` is a proxy in front of BASE_URL.
    expect(index).toContain(`(${new URL(url, process.env.BASE_URL || baseURL)})`);
    const markdown = await (await api("GET", url)).text();
    for (const part of [problem, traps[0].why, readFileSync(sources[0], "utf8")])
      expect(markdown).toContain(part);
    for (const item of items) await expect(await api("GET", `/r/${item}.json`)).toBeOK();
  }
});

test("the header stays in view, the contents mark the place, and the Markdown is linked", async ({
  page,
}) => {
  await visit(page, "/patterns/prop-getters");
  await expect(card(page, "Notifications")).toHaveCount(0);
  await expect(page.locator('link[rel=alternate][type="text/markdown"]')).toHaveAttribute(
    "href",
    /\/patterns\/prop-getters\.md$/,
  );
  const contents = page.getByRole("navigation", { name: "On this page" });
  await link(contents, "Who uses it").click();
  await expect(contents.locator("[aria-current]")).toHaveText("Who uses it");
  await expect(page.getByRole("navigation", { name: "Main" })).toBeInViewport();
});

test("the dashboard says what this is, and leads to X-ray and the patterns", async ({ page }) => {
  await visit(page, "/");
  await expect(page.getByText(/for React engineers/)).toBeInViewport();
  await button(page, "Turn X-ray on").click();
  await expect(page.getByRole("switch", { name: "X-ray" })).toBeChecked();
  await link(page, "Start here").click();
  await expect(page).toHaveURL("/patterns");
});

test("Back returns to a page that was left after a # link, at that section", async ({ page }) => {
  const title = page.getByRole("heading", { level: 1 });
  const followers = {
    build: () => link(page.getByRole("navigation", { name: "On this page" }), "Build it").click(),
    trap: () => link(card(page, "The trap"), "The trap").click(),
    main: () => link(page, "Skip to content").press("Enter"),
  };
  await visit(page, "/patterns/lazy-state");
  for (const [id, follow] of Object.entries(followers)) {
    await follow();
    await link(page.getByRole("navigation", { name: "Patterns" }), "Prop getters").click();
    await expect(title).toHaveText("Prop getters");
    await page.goBack();
    await expect(title).toHaveText("Lazy state");
    await expect(page).toHaveURL(`/patterns/lazy-state#${id}`);
    await expect(page.locator(`#${id}:visible :is(h1, h2)`).first()).toBeInViewport();
  }
});

test("the search's index has every sentence of the pages' prose", async ({ page, api }) => {
  const toWords = (text) => text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const entries = await (await api("GET", "/api/search-index")).json();
  const indexed = entries.map(({ title, place, text }) =>
    toWords(`${title} ${place} ${text}`).join(" "),
  );
  const paths = ["/patterns", "/patterns/render-hooks", "/hooks/use-confirm", "/compare"];
  for (const path of [...paths, "/recipes/migrate", "/recipes/hook-form"]) {
    await visit(page, path);
    // Running examples and code are left out, and so are labels, which are shorter than this.
    const texts = await page
      .locator("article :is(p, li, td):not(#demo *, .plain-example *, :has(p))")
      .evaluateAll((all) =>
        all.map((each) =>
          [...each.childNodes]
            .filter(({ localName }) => !/^(a|strong)$/.test(localName))
            .map(({ textContent }) => textContent)
            .join(""),
        ),
      );
    const sentences = texts
      .flatMap((text) => text.split(/(?<=\.) /))
      .filter((text) => /\.\s*$/.test(text))
      .map(toWords)
      .filter(({ length }) => length > 9);
    expect(sentences.length, path).toBeGreaterThan(2);
    const missing = sentences
      .map((words) => words.join(" "))
      .filter((sentence) => !indexed.some((text) => text.includes(sentence)));
    expect(missing, path).toEqual([]);
  }
});

test("the chooser scrolls to a # that is in the address already", async ({ page }) => {
  await visit(page, "/patterns#reducer");
  for (const name of ["Logic with no markup", "undo and redo"])
    await page.getByRole("radio", { name }).check();
  await expect(page.locator("#reducer")).not.toBeInViewport();
  await page.getByRole("group", { name: "Recommendation" }).getByRole("link").first().click();
  await expect(page.locator("#reducer")).toBeInViewport();
});

test("several files show one at a time, by keyboard, in a box that fits the window", async ({
  page,
}) => {
  await visit(page, "/patterns/compound-with-hook");
  const { sources } = PATTERNS.find(({ slug }) => slug === "compound-with-hook");
  const section = card(page, "Take it with you");
  await section.getByRole("tab", { selected: true }).focus();
  for (const [key, index] of [
    ["ArrowRight", 1],
    ["End", -1],
    ["ArrowRight", 0],
    ["ArrowLeft", -1],
  ]) {
    await page.keyboard.press(key);
    await expect(section.getByRole("tab", { selected: true })).toBeFocused();
    await expect(section.getByRole("tabpanel")).toHaveText(readFileSync(sources.at(index), "utf8"));
    expect((await section.getByRole("tabpanel").boundingBox()).height).toBeLessThanOrEqual(600);
  }
  await page.keyboard.press("Tab");
  await expect(button(page, `Copy ${sources.at(-1)}`)).toBeFocused();
});

test("a link to a page unfurls with its title and summary", async ({ api }) => {
  const { slug, title, summary } = PATTERNS[0];
  const html = await (await api("GET", `/patterns/${slug}`)).text();
  expect(html).toContain(`property="og:title" content="${title}`);
  expect(html).toContain(`property="og:description" content="${summary}"`);
});
