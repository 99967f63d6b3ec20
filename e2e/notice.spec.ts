// The status area lists each draft and save whose form the user has left.
import { solid } from "../test/images";
import {
  asFile,
  button,
  card,
  editForm,
  editPanel,
  field,
  holdRequests,
  link,
  navigate,
  notice,
  question,
  savedLine,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const AVATAR = "/api/users/user-123/avatar";

/** Ends on /users, with a draft for each of these users. */
async function leaveDrafts(page, ...numbers) {
  await visit(page, "/users");
  for (const number of numbers) {
    await navigate(page, "Dashboard");
    await page
      .getByRole("button", { name: /^Edit / })
      .nth(number)
      .click();
    await field(editForm(page), "Bio").fill("A draft");
    await page.goBack();
    await expect(page).toHaveTitle(/^Users/);
    await expect(page.locator("iframe")).toHaveCount(0);
  }
}

test("it lists a panel's draft, the profile's and a photo, unless the page shows them", async ({
  page,
}) => {
  await leaveDrafts(page, 0);
  await navigate(page, "Settings");
  await field(page, "Bio").fill("Typed");
  await card(page, "Avatar")
    .getByLabel("Choose")
    .setInputFiles(asFile(await solid("png")));
  await expect(card(page, "Avatar")).toContainText("Not saved yet.");
  await expect(notice(page).locator("p")).toHaveText([/Chidi Adeyemi/]);
  await navigate(page, "Hooks");
  await expect(notice(page).locator("p")).toHaveText([/Chidi Adeyemi/, /profile/, /photo/]);

  // However tall it is, the page's last controls can be scrolled clear of it.
  await page.setViewportSize({ width: 360, height: 640 });
  await navigate(page, "Users");
  await button(page, "Next page").click();
  await expect(page).toHaveURL("/users?page=2");
});

test("a photo that is still being read when its page is left becomes the unsaved photo", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const decode = createImageBitmap;
    const released = new Promise((resolve) => (window.finishDecoding = resolve));
    window.createImageBitmap = (source) => released.then(() => decode(source));
  });
  await visit(page, "/settings");
  await page.getByLabel("Choose, drop").setInputFiles(asFile(await solid("png")));
  await expect(card(page, "Avatar")).toContainText("Reading the image…");
  await navigate(page, "Patterns");
  await page.evaluate(() => window.finishDecoding());
  await link(notice(page), "Continue editing").click();
  await button(page, "Save avatar").click();
  await expect(savedLine(page)).toHaveText("Saved your photo.");
});

test("when an entry goes, keyboard focus moves to the rest of the notice, or to the page", async ({
  page,
}) => {
  await leaveDrafts(page, 0, 1);
  await button(page, "Continue editing").first().press("Enter");
  await button(editForm(page), "Save").press("Enter");
  await expect(notice(page)).toBeFocused();

  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await button(editForm(page), "Cancel").press("Enter");
  await button(question(page), "Discard").press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test("a user who does not wait for a save can close its panel, and sees how it ends", async ({
  page,
}) => {
  await visit(page, "/");
  await button(page, "Edit Chidi Adeyemi").click();
  await field(editForm(page), "Bio").fill("Slow");
  const release = await holdRequests(page, "**/api/users/user-1", "PATCH");
  await button(editForm(page), "Save").click();
  await button(editPanel(page), "Close").click();
  await expect(notice(page)).toContainText("Saving your changes to Chidi Adeyemi…");
  await expect(page.locator("iframe")).toHaveCount(0);
  release();
  await expect(savedLine(page)).toHaveText("Saved Chidi Adeyemi.");
});

test("a removal of the avatar that fails is reported only if its question could not say so", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await api("PUT", AVATAR, await solid("png"));
  await visit(page, "/users");
  await navigate(page, "Settings");
  await page.route(`**${AVATAR}`, (route) => route.abort());
  await button(page, "Remove avatar").click();
  await button(question(page), "Remove").click();
  await expect(question(page).getByRole("alert")).toBeVisible();
  await page.goBack();
  await expect(page).toHaveTitle(/^Users/);
  await expect(notice(page)).toBeHidden();

  await page.goForward();
  const release = await holdRequests(page, `**${AVATAR}`);
  await button(page, "Remove avatar").click();
  await button(question(page), "Remove").click();
  await page.goBack();
  await expect(notice(page)).toContainText("Removing your avatar…");
  release();
  await expect(notice(page).getByRole("alert")).toContainText(
    /Removing your avatar may have worked.*could not be reached/,
  );
  await button(notice(page), "Dismiss").click();
  await expect(notice(page)).toBeHidden();
});
