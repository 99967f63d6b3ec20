import {
  accountButton,
  button,
  counts,
  editForm,
  notice,
  field,
  navigate,
  radio,
  rows,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const nameButton = (page) => rows(page).first().getByRole("button").first();
const editButton = (page) => rows(page).first().getByRole("button").last();

test.beforeEach(({ page }) => visit(page, "/"));

test("a row opens its details, in three different sizes", async ({ page }) => {
  const widths = [];
  for (const size of ["Small", "Medium", "Large"]) {
    await radio(page, size).check();
    await nameButton(page).click();
    const panel = page.getByRole("dialog", { name: "Chidi Adeyemi" });
    await expect(panel).toContainText("chidi.adeyemi1@example.com");
    widths.push(await panel.evaluate(({ offsetWidth }) => offsetWidth));
    await button(panel, "Close").click();
    await expect(nameButton(page)).toBeFocused();
  }
  expect(widths).toEqual([352, 512, 768]);
});

test("Cancel changes nothing; Save closes the panel and changes the row", async ({ page }) => {
  for (const [action, name] of [
    ["Cancel", "Chidi Adeyemi"],
    ["Save", "山田 Adeyemi"],
  ]) {
    await editButton(page).click();
    await expect(field(editForm(page), "First name")).toHaveValue("Chidi");
    await field(editForm(page), "First name").fill("山田");
    await button(editForm(page), action).click();
    if (action === "Cancel") await button(page, "Discard").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(nameButton(page)).toHaveText(name);
    await expect(editButton(page)).toBeFocused();
  }
  await expect(page.getByRole("status").filter({ hasText: "Saved 山田 Adeyemi." })).toBeAttached();
});

test("an edit from the details panel comes back to it", async ({ page }) => {
  await nameButton(page).click();
  await button(page, "Edit user").click();
  await field(editForm(page), "Bio").fill("A new bio");
  await button(editForm(page), "Save").click();
  await expect(button(page, "Edit user")).toBeFocused();
  await expect(page.getByRole("dialog")).toContainText("A new bio");
});

test("a failed save and a refresh behind it leave the panel open, with the input", async ({
  page,
  context,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await editButton(page).click();
  await field(editForm(page), "Bio").fill("Half a thought");

  const other = await context.newPage();
  await visit(other, "/embed/users/user-1");
  await field(other, "Last name").fill("Elsewhere");
  await button(other, "Save").click();
  await expect(page.getByTitle("Chidi Elsewhere")).toBeAttached();

  await api("PUT", "/api/demo", { network: "failing" });
  await button(editForm(page), "Save").click();
  await expect(notice(page).getByText("set to failing")).toBeVisible();
  await expect(field(editForm(page), "Bio")).toHaveValue("Half a thought");
});

test("after a link out of the panel and Back, the page works", async ({ page }) => {
  await nameButton(page).click();
  await page.getByRole("link", { name: /^Search the directory/ }).click();
  await expect(page).toHaveURL("/users?department=Engineering");
  await expect(counts(page)).toContainText("83 (filtered from 250)");
  await page.goBack();
  await expect(page).toHaveTitle(/^Dashboard/);
  await button(page, "Next page").click();
  await expect(counts(page)).toHaveText("6–10 of 250");
});

test("Back from under an open panel leaves a page that works", async ({ page }) => {
  await navigate(page, "Users");
  await nameButton(page).click();
  await page.goBack();
  await radio(page, "Dark").check();
  await expect(page.locator("html")).toHaveCSS("overflow-y", "scroll");
});

test("the panels and the header's menus open offline", async ({ page, context, allowError }) => {
  allowError(FAILED_REQUEST);
  await context.setOffline(true);
  for (const [opener, name] of [
    [nameButton(page), "Chidi Adeyemi"],
    [editButton(page), "Edit Chidi Adeyemi"],
    [button(page, "Demo controls"), "Demo controls"],
    [accountButton(page), "Account menu"],
  ]) {
    await opener.click();
    await expect(page.getByRole("dialog", { name }).locator(":focus")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(opener).toBeFocused();
  }
});

test("under reduced motion, a panel and its backdrop have no transition", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await nameButton(page).click();
  for (const part of [page.getByRole("dialog"), page.locator("[data-slot=modal-backdrop]")]) {
    await expect(part).toHaveCSS("transition-property", "none");
  }
});
