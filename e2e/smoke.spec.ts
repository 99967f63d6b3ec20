// One journey for each widget on the dashboard, and a pattern page. They also run on a phone and
// in other browsers, so they use only what every browser's driver can do.
import { solid } from "../test/images";
import {
  accountButton,
  asFile,
  button,
  card,
  counts,
  editForm,
  field,
  link,
  radio,
  rows,
  search,
  slide,
  visit,
} from "./support/app";
import { expect, test as base } from "./support/fixtures";

const test = base.extend({
  /** Taps on a touch screen, and clicks elsewhere. */
  press: ({ hasTouch }, provide) => provide((target) => (hasTouch ? target.tap() : target.click())),
});

test.describe("the dashboard", { tag: "@smoke" }, () => {
  test.beforeEach(({ page }) => visit(page, "/"));

  test("the settings preview leads to a form, whose save shows in the profile", async ({
    page,
    press,
  }) => {
    await expect(card(page, "Profile")).toContainText("Hello, Alice Smith");
    await press(link(card(page, "Settings preview"), "Edit Profile"));
    await typeAtEnd(field(page, "First name"), "a");
    await press(button(page, "Save"));
    await expect(page.getByText("Saved your profile.")).toBeVisible();
    await visit(page, "/");
    await expect(card(page, "Profile")).toContainText("Hello, Alicea Smith");
    await expect(card(page, "Settings preview")).toContainText("Alicea Smith");
  });

  test("a photo becomes the avatar", async ({ page, press }) => {
    await page.getByLabel("Choose, drop or paste").setInputFiles(asFile(await solid("png")));
    await expect(card(page, "Avatar")).toContainText("Not saved yet.");
    await press(button(page, "Save avatar"));
    await expect(card(page, "Profile").getByRole("img", { name: /^Avatar of/ })).toHaveJSProperty(
      "naturalWidth",
      128,
    );
  });

  test("the theme applies, and lasts through a reload", async ({ page, press }) => {
    await press(radio(page, "Dark"));
    await visit(page);
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(12, 12, 16)");
  });

  test("the table searches, sorts, pages and selects", async ({ page, press }) => {
    await typeAtEnd(search(page), "sales");
    await press(button(page, "Name"));
    await press(button(page, "Next page"));
    await expect(counts(page)).toHaveText(/^6–10 of \d+ \(filtered from 250\), sorted by Name/);
    await press(page.getByLabel("Select all"));
    await expect(page.getByText("5 selected")).toBeVisible();
  });

  test("the edit panel asks before discarding, and saves", async ({ page, press }) => {
    await press(
      rows(page)
        .first()
        .getByRole("button", { name: /^Edit / }),
    );
    await typeAtEnd(field(editForm(page), "Last name"), "x");
    await press(button(page, "Close"));
    await press(button(page, "Keep editing"));
    await press(button(editForm(page), "Save"));
    await expect(rows(page).first()).toContainText("Chidi Adeyemix");
  });

  test("the headcount chart leads to a department", async ({ page, press }) => {
    await press(link(card(page, "Headcount by department"), "Design"));
    await expect(page).toHaveURL("/users?department=Design");
    await expect(counts(page)).toContainText("(filtered from 250)");
  });

  test("the banner pauses and turns", async ({ page, press }) => {
    await press(button(page, "Pause"));
    await expect(button(page, "Play")).toBeVisible();
    const before = await slide(page).getAttribute("aria-label");
    await press(button(page, "Next notification"));
    await expect(slide(page)).not.toHaveAccessibleName(before);
  });

  test("the account menu finds the signed-in user", async ({ page, press }) => {
    await press(accountButton(page));
    await press(link(page, "Find me in the directory"));
    await expect(counts(page)).toContainText("1–1 of 1");
  });

  test("the demo controls grow the directory", async ({ page, press }) => {
    await press(button(page, "Demo controls"));
    await press(radio(page, "10,000"));
    await expect(counts(page)).toHaveText("1–5 of 10,000");
  });
});

test(
  "a pattern page runs its demo and its minimal version",
  { tag: "@smoke" },
  async ({ page, press }) => {
    await visit(page, "/patterns/compound-with-hook");
    await typeAtEnd(card(page, "Live demo").getByRole("searchbox"), "tea");
    await expect(card(page, "Live demo").getByRole("status")).toContainText("of 7");
    await press(field(page, "Fruit"));
    await page.keyboard.type("plu");
    await expect(page.getByRole("group", { name: "Running example" })).toHaveText(/Fruit\s*plum$/);
  },
);

async function typeAtEnd(input, text) {
  await expect(input).toBeEditable();
  await input.focus();
  await input.evaluate((element) => element.setSelectionRange(999, 999));
  await input.pressSequentially(text);
}
