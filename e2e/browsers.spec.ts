import {
  accountButton,
  asksOnReload,
  button,
  card,
  counts,
  editForm,
  field,
  link,
  navigate,
  radio,
  rows,
  search,
  setDemo,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";
import {
  ageLikeSafari16,
  clickLikeSafari,
  limitHistoryLikeSafari,
  translate,
  unloadLikeOldChrome,
} from "./support/imitations";

test("fast typing, and a link pressed over and over, stay under Safari's history limit", async ({
  page,
}) => {
  await page.addInitScript(limitHistoryLikeSafari);
  await visit(page, "/users");
  await search(page).focus();
  for (let round = 0; round < 30; round++) {
    for (const key of ["s", "Backspace"]) await page.keyboard.press(key, { delay: 50 });
  }
  await link(page, "Users").focus();
  for (let press = 0; press < 120; press++) await page.keyboard.press("Enter");
  await search(page).fill("alice.smith@");
  await expect(page).toHaveURL(/q=alice/);
  await expect(counts(page)).toContainText("1–1 of 1");
});

test("paging and panels work in Safari 16.4", async ({ page }) => {
  await page.addInitScript(ageLikeSafari16);
  await visit(page, "/users");
  await button(page, "Next page").click();
  await expect(counts(page)).toHaveText("11–20 of 250");
  const opener = rows(page).first().getByRole("button").first();
  await opener.click();
  await expect(button(page, "Close")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
});

test("Chrome 111 asks before a reload that would lose a draft", async ({ page }) => {
  await page.addInitScript(unloadLikeOldChrome);
  await visit(page, "/recipes/unsaved-changes");
  await field(page, "Note").click();
  await page.keyboard.type("Draft");
  expect(await asksOnReload(page)).toBe(true);
  await field(page, "Note").clear();
  await navigate(page, "Dashboard");
  await button(page, "Edit Chidi Adeyemi").click();
  await field(editForm(page), "Bio").fill("Draft");
  expect(await asksOnReload(page)).toBe(true);
});

test("focus returns to a button that its click did not focus", async ({ page }) => {
  await page.addInitScript(clickLikeSafari);
  await visit(page, "/");
  for (const opener of [rows(page).first().getByRole("button").first(), accountButton(page)]) {
    await search(page).click();
    await opener.click();
    await expect(page.getByRole("dialog").locator(":focus")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(opener).toBeFocused();
  }
});

test("a radio reached by arrow key has a ring, though WebKit calls its focus invisible", async ({
  page,
}) => {
  await visit(page, "/");
  await radio(page, "Small").press("ArrowRight");
  await radio(page, "Medium").evaluate((input) => {
    input.blur();
    input.focus({ focusVisible: false });
  });
  await expect(radio(page, "Medium").and(page.locator(":not(:focus-visible)"))).toHaveCSS(
    "outline-style",
    "solid",
  );
});

test("under a translator, the pages work and their figures move", async ({ page, allowError }) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/");
  await page.evaluate(translate);

  for (const name of ["Dashboard", "Users"]) {
    await navigate(page, name);
    await search(page).fill("zzzz");
    await expect(counts(page)).toHaveText("0–0 of 0 (filtered from 250)");
    await button(page, "Clear search").click();
    await button(page, "Name").click();
    await button(page, "Next page").click();
    await expect(counts(page)).toHaveText(/^(6–10|11–20) of 250, sorted by Name/);
  }
  await rows(page).first().getByRole("button").first().click();
  await button(page, "Edit user").click();
  await editForm(page).getByLabel("Department").fill("Juggling");
  await button(editForm(page), "Save").click();
  await expect(page.getByRole("dialog").getByRole("link")).toContainText("Juggling");
  await button(page, "Close").click();

  await navigate(page, "Settings");
  await field(page, "First name").fill("Al");
  await expect(field(page, "First name")).toHaveAccessibleDescription(/^2\/50/);
  await button(page, "Save").click();
  await navigate(page, "Dashboard");
  await expect(card(page, "Profile")).toContainText("Hello, Al Smith");
  for (const name of ["Failing", "Empty", "Normal", "10,000"]) await setDemo(page, name);
  await expect(counts(page)).toContainText("of 10,000");

  await navigate(page, "Patterns");
  for (const each of await page.getByRole("radiogroup").first().getByRole("radio").all()) {
    await each.check();
  }
  await link(page.getByRole("table"), "Lazy state").click();
  await button(page, "Make a move (0)").first().click();
  await expect(button(page, "Make a move (1)")).toBeVisible();
});

test("the not-found page preloads its font, as the others do", async ({ api, page }) => {
  await visit(page, "/settings");
  const fonts = await page.evaluate(() =>
    performance.getEntriesByType("resource").filter(({ name }) => name.includes("latin-wght")),
  );
  expect(fonts, "the preloaded file is the one that the styles use").toHaveLength(1);

  for (const path of ["/settings", "/nowhere"]) {
    const answer = await api("GET", path);
    expect(answer.headers().link + (await answer.text()), path).toMatch(
      /\.woff2[^>]*>?[^>]*as="font"/,
    );
  }
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test("no field has text under 16 px, for which an iPhone would zoom", async ({ page }) => {
    for (const path of ["/", "/embed/users/user-1", "/compare", "/patterns/render-hooks"]) {
      await visit(page, path);
      const fields = page.locator("input, select, textarea");
      await expect(fields.first()).toBeAttached();
      const sizes = await fields.evaluateAll((all) =>
        all.map((each) => getComputedStyle(each).fontSize),
      );
      expect(new Set(sizes), path).toEqual(new Set(["16px"]));
    }
  });
});

test("in the production build, paging's arrows follow dir and not lang", async ({ page }) => {
  await visit(page, "/users");
  for (const [dir, lang, scale] of [
    ["rtl", "en", "-1 1"],
    ["ltr", "ar", "none"],
  ]) {
    await page
      .getByRole("main")
      .evaluate((main, set) => void Object.assign(main, set), { dir, lang });
    await expect(button(page, "Next page")).toHaveCSS("scale", scale);
  }
});
