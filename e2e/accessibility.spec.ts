import AxeBuilder from "@axe-core/playwright";
import {
  accountButton,
  button,
  card,
  editForm,
  field,
  holdRequests,
  navigate,
  rows,
  search,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";
import { PAGES } from "./support/pages";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

// Behind a panel the scrollbar's gutter makes the page narrower than the window.
const sidewaysScroll = (page) =>
  page.locator("html").evaluate((root) => Math.max(0, root.scrollWidth - root.clientWidth));

const ALL_FOUR = { 360: ["light", "dark"], 1280: ["light", "dark"] };
/** Each width and each scheme once, for states of a page that gets all four. */
const CROSSED = { 360: ["dark"], 1280: ["light"] };
/** For pages that share a template with one that gets all four. They take turns with these. */
const SINGLE = [
  { 360: ["dark"], 1280: [] },
  { 360: [], 1280: ["light"] },
];

/** Checks the page as it stands, light and dark, narrow and wide. */
async function expectAccessible(page, schemesAt = CROSSED) {
  for (const width of [360, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    for (const colorScheme of schemesAt[width]) {
      await page.emulateMedia({ colorScheme });
      // Legacy mode stays in the page, where the default opens another for each run.
      const { violations } = await new AxeBuilder({ page })
        .options({ resultTypes: ["violations"] })
        .setLegacyMode()
        .withTags(WCAG)
        .exclude("iframe[sandbox]")
        // Highlighted source is slow to check and alike everywhere, so a sample stands for it.
        .exclude(SINGLE.includes(schemesAt) ? "pre code" : "#source pre code")
        .analyze();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
      expect(found, `${colorScheme} at ${width} px`).toEqual([]);
    }
    expect(await sidewaysScroll(page)).toBe(0);
  }
}

// Nothing is caught halfway through a transition.
test.use({ reducedMotion: "reduce" });

for (const [index, path] of [...PAGES, "/nowhere"].entries()) {
  test(`${path} meets WCAG 2.2 AA`, async ({ page, allowError }) => {
    if (path === "/nowhere") allowError(FAILED_REQUEST);
    await visit(page, path);
    await expect(page).toHaveTitle(/. · Hookboard$/);
    // These share templates, and one page of each gets all four.
    const isRepeat = /^\/(patterns|hooks|recipes)\/(?!prop-getters|use-hover|cursor-table)/.test(
      path,
    );
    await expectAccessible(page, isRepeat ? SINGLE[index % 2] : ALL_FOUR);
  });
}

const OPENED = {
  "the details panel": (page) => rows(page).first().getByRole("button").first().click(),
  "the account menu": (page) => accountButton(page).click(),
  "the demo controls": (page) => button(page, "Demo controls").click(),
  async "the search"(page) {
    await button(page, "Search the reference").click();
    await expect(page.getByRole("listbox").getByRole("option").first()).toBeVisible();
  },
  async "the edit panel, with an error"(page) {
    await rows(page).first().getByRole("button").last().click();
    await field(editForm(page), "Email").fill("nope");
    await button(editForm(page), "Save").click();
    await expect(editForm(page).getByText("Email must be")).toBeVisible();
  },
  async "the question about a draft"(page) {
    await rows(page).first().getByRole("button").last().click();
    await field(editForm(page), "Bio").fill("A draft");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("alertdialog")).toBeVisible();
  },
};

for (const [name, open] of Object.entries(OPENED)) {
  test(`${name} meets WCAG 2.2 AA`, async ({ page, allowError }) => {
    allowError(/status of 400/);
    await visit(page, "/");
    await open(page);
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page);
  });
}

test("the notice of a draft, and a field with a newer value, meet WCAG 2.2 AA", async ({
  page,
  api,
}) => {
  await visit(page, "/settings");
  await field(page, "Job title").fill("Older");
  await api("PATCH", "/api/users/user-123", { jobTitle: "Newer" });
  await navigate(page, "Users");
  await rows(page).first().getByRole("button").last().click();
  await field(editForm(page), "Bio").fill("A draft");
  await page.goBack();
  await expect(button(page, "Keep mine")).toBeVisible();
  await expectAccessible(page);
});

test("an open exercise meets WCAG 2.2 AA, with a verdict and a hint", async ({ page }) => {
  await visit(page, "/patterns/prop-getters");
  for (const name of ["Fix it yourself", "Hint", "Check"]) await button(page, name).click();
  await expect(page.getByText("Not yet.")).toBeVisible();
  await expectAccessible(page);
});

test("X-ray meets WCAG 2.2 AA", async ({ page }) => {
  await visit(page, "/");
  await page.getByRole("switch").click();
  await expect(card(page, "X-ray").getByRole("link").first()).toBeVisible();
  await expectAccessible(page);
});

const STATES = {
  slow: /^Loading (users|the form)/,
  failing: /could not be loaded/,
  empty: /No users yet|User not found/,
};

for (const [network, text] of Object.entries(STATES)) {
  for (const path of ["/", "/settings"]) {
    test(`${path} meets WCAG 2.2 AA when the network is ${network}`, async ({
      page,
      api,
      allowError,
    }) => {
      allowError(FAILED_REQUEST);
      await api("PUT", "/api/demo", { network });
      if (network === "slow") await holdRequests(page, "**/api/**");
      await visit(page, path);
      await expect(page.getByRole("main").getByText(text).last()).toBeVisible();
      await expectAccessible(page);
    });
  }
}

test("the layout holds with the longest names, from a phone through 200% zoom to 1920 px", async ({
  page,
  api,
}) => {
  const long = {
    firstName: "W".repeat(50),
    lastName: "W".repeat(50),
    department: "W".repeat(50),
    jobTitle: "W".repeat(80),
    bio: "W".repeat(280),
    email: `${"w".repeat(88)}@example.com`,
  };
  await api("PATCH", "/api/users/user-123", long);
  for (const path of ["/", "/users", "/settings"]) {
    await visit(page, path);
    if (path !== "/settings") {
      await search(page).fill("www");
      await expect(rows(page)).toHaveText([/WWW/]);
    }
    // A 1280 px window at 200% zoom lays out as 640 px.
    for (const width of [360, 640, 768, 1024, 1920]) {
      await page.setViewportSize({ width, height: 400 });
      const spilling = await page
        .locator("[data-xray]")
        .evaluateAll((all) =>
          all
            .filter((each) => each.scrollWidth > each.clientWidth)
            .map(({ dataset }) => dataset.xray),
        );
      expect([await sidewaysScroll(page), spilling], `${path} at ${width} px`).toEqual([0, []]);
    }
  }
});

test("in forced colors, the bars, the switch and the buttons can still be seen", async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active" });
  await visit(page, "/");
  const black = "rgb(0, 0, 0)";
  await expect(card(page, "Headcount by department").locator("td [style]").first()).toHaveCSS(
    "background-color",
    black,
  );
  await expect(page.getByRole("switch").locator("span span")).toHaveCSS("background-color", black);
  await expect(button(page, "Reset theme")).toHaveCSS("border-top-color", black);
});
