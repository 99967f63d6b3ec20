import { readFileSync } from "node:fs";
import { WIDGETS } from "../components/xray/widgets";
import { PATTERNS } from "./support/patterns";
import { button, card, counts, idle, navigate, search, visit } from "./support/app";
import { expect, test } from "./support/fixtures";

const xray = (page) => page.getByRole("switch", { name: "X-ray" });
const countWidgets = (path) =>
  Object.values(WIDGETS).filter(({ pages }) => pages.includes(path)).length;
const labels = (page) => card(page, "X-ray").getByRole("group");

/** The widgets whose label reads differently after `action`, once `expected` has changed. */
async function changedBy(page, expected, action) {
  const read = () =>
    labels(page).evaluateAll((all) =>
      all.map((label) => [label.dataset.xrayFor, label.textContent]),
    );
  const before = new Map(await read());
  await action();
  const changed = async () =>
    (await read()).filter(([id, text]) => before.get(id) !== text).map(([id]) => id);
  await expect.poll(changed).toContain(expected);
  return changed();
}

/** The labels that are not on their own widget's edge, or that reach into another widget. */
function findStrayLabels() {
  const widgets = [...document.querySelectorAll("[data-xray]")].filter((each) => each.offsetWidth);
  return widgets.flatMap((widget) => {
    const own = widget.getBoundingClientRect();
    const label = document
      .querySelector(`[data-xray-for=${widget.dataset.xray}] p`)
      .getBoundingClientRect();
    const isOnEdge = [own.top, own.bottom].some((y) => label.top <= y + 1 && y <= label.bottom);
    const coversAnother = widgets.some((other) => {
      const { left, right, top, bottom } = other.getBoundingClientRect();
      const isAcross = label.left < right && left < label.right;
      return other !== widget && isAcross && label.top < bottom && top < label.bottom;
    });
    return isOnEdge && label.right <= own.right + 1 && !coversAnother ? [] : widget.dataset.xray;
  });
}

/** The labels that hide a link while they show something else, or that show no link on a card. */
function findLabelsShortOfLinks() {
  return [...document.querySelectorAll("[data-xray-for]")].flatMap((label) => {
    const id = label.dataset.xrayFor;
    const showsMore = label.querySelector("[data-rank]:not(a, [hidden])");
    const hasNoLink = id !== "menus" && !label.querySelector("a:not([hidden])");
    return hasNoLink || (showsMore && label.querySelector("a[hidden]")) ? id : [];
  });
}

// The banner holds still unless a test plays it.
test.use({ reducedMotion: "reduce" });

test("it loads when switched on, links every pattern, and shifts nothing", async ({ page }) => {
  const scripts = [];
  page.on(
    "response",
    (response) => response.request().resourceType() === "script" && scripts.push(response.text()),
  );
  const hasOverlay = async () =>
    (await Promise.all(scripts)).some((code) => code.includes("A commit is a render"));
  const boxes = () =>
    page
      .locator("[data-xray], body")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

  await visit(page, "/");
  const before = await boxes();
  expect(await hasOverlay()).toBe(false);
  await xray(page).click();
  await expect(labels(page)).toHaveCount(countWidgets("/"));
  expect([await hasOverlay(), await boxes()]).toEqual([true, before]);

  const hrefs = await labels(page)
    .getByRole("link")
    .evaluateAll((all) => all.map(({ pathname }) => pathname));
  expect(new Set(hrefs)).toEqual(new Set(PATTERNS.map(({ slug }) => `/patterns/${slug}`)));
});

test("its links cover no control, on any page or width, and it stays on", async ({ page }) => {
  await visit(page, "/");
  await xray(page).click();
  const covered = () =>
    page.evaluate(() => {
      const links = [...document.querySelectorAll("[data-xray-for] a")];
      const controls = [...document.querySelectorAll("a, button, input, select, textarea")].filter(
        (each) => !links.includes(each),
      );
      const overlap = (a, b) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return controls
        .filter((control) =>
          links.some((link) =>
            overlap(link.getBoundingClientRect(), control.getBoundingClientRect()),
          ),
        )
        .map(({ outerHTML }) => outerHTML);
    });

  for (const [name, path] of [
    ["Users", "/users"],
    ["Settings", "/settings"],
    ["Dashboard", "/"],
  ]) {
    await navigate(page, name);
    await expect(labels(page)).toHaveCount(countWidgets(path));
    for (const width of [360, 768, 1024, 1100, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      await expect.poll(() => page.evaluate(findStrayLabels), `at ${width} px`).toEqual([]);
      await expect.poll(covered).toEqual([]);
      await expect.poll(() => page.evaluate(findLabelsShortOfLinks)).toEqual([]);
    }
  }
  await visit(page);
  await labels(page).getByRole("link", { name: "lazy-state" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lazy state");
  await xray(page).click();
  await expect(card(page, "X-ray")).toHaveCount(0);
});

for (const path of ["/", "/users"]) {
  test(`on ${path}, a keystroke or a banner tick renders only its own widget`, async ({ page }) => {
    await visit(page, path);
    await xray(page).click();
    await expect(labels(page).last()).toContainText("1 mount");

    const typed = await changedBy(page, "users", async () => {
      await search(page).pressSequentially("ana");
      await expect(counts(page)).toContainText("filtered");
      if (path === "/users") await expect(page).toHaveURL(/q=ana/);
      await idle(page);
    });
    expect(typed).toEqual(["users"]);

    const ticked = await changedBy(page, "banner", async () => {
      await button(page, "Play").click();
      await page.mouse.move(0, 0);
      await expect(page.getByText("2 of 4")).toBeVisible();
    });
    expect(ticked).toEqual(["banner"]);
    await expect(labels(page).filter({ hasNotText: " 1 mount" })).toHaveText([/× 2.* 2 mounts/]);
  });
}

test("a label opens its widget's own source", async ({ page }) => {
  await visit(page, "/");
  await xray(page).click();
  await button(page, "Source of Headcount chart").click();
  const panel = page.getByRole("dialog", { name: "Source: Headcount chart" });
  await expect(panel.locator("code")).toHaveText(
    readFileSync("components/users/headcount-chart.tsx", "utf8"),
  );
  await page.keyboard.press("Escape");
  await expect(button(page, "Source of Headcount chart")).toBeFocused();
});

test("every widget's files are served", async ({ api }) => {
  for (const file of Object.values(WIDGETS).flatMap(({ files }) => files)) {
    await expect(await api("GET", `/api/source/components/${file}`)).toBeOK();
  }
  expect((await api("GET", "/api/source/package.json")).status()).toBe(404);
});

test("switched on while scrolled down, it leaves the header in view", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await visit(page, "/");
  await page.getByLabel("Rows per page").scrollIntoViewIfNeeded();
  await xray(page).click();
  await expect(labels(page)).toHaveCount(countWidgets("/"));
  await expect(xray(page)).toBeInViewport();
  await expect(button(page, "Source of Demo controls and account menu")).toBeInViewport();
});
