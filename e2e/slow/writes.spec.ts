// Each job that writes, on the Slow network with 10,000 users: twice in a row, and leaving halfway.
import { solid } from "../../test/images";
import {
  accountButton,
  asFile,
  asksOnReload,
  button,
  card,
  editForm,
  editPanel,
  field,
  holdRequests,
  link,
  navigate,
  notice,
  rows,
  savedLine,
  visit,
} from "../support/app";
import { expect, FAILED_REQUEST, test } from "../support/fixtures";

const AVATAR = "**/api/users/user-123/avatar";
const readUser = async (api, id = "user-123") => (await api("GET", `/api/users/${id}`)).json();
const avatarStatus = (page) => card(page, "Avatar").getByRole("status");
const refuse = (route) => route.fulfill({ status: 500, json: { detail: "The disk is full." } });

async function typeBio(page, text) {
  await button(rows(page), "Edit Chidi Adeyemi").click();
  await field(editForm(page), "Bio").fill(text);
}

async function choosePhoto(page, format = "png") {
  await page.getByLabel("Choose, drop").setInputFiles(asFile(await solid(format)));
  await expect(avatarStatus(page)).toHaveText("Not saved yet.");
}

test.beforeEach(({ api }) => api("PUT", "/api/demo", { network: "slow", size: 10_000 }));

test.describe("the edit panel", () => {
  for (const path of ["/", "/users"]) {
    test(`on ${path}, saves one user twice in a row`, async ({ page, api }) => {
      await visit(page, path);
      for (const text of ["First", "Second"]) {
        await typeBio(page, text);
        await expect(savedLine(page)).toBeHidden();
        await button(editForm(page), "Save").click();
        await expect(savedLine(page)).toHaveText("Saved Chidi Adeyemi.");
        await expect(page.locator("iframe")).toHaveCount(0);
      }
      expect((await readUser(api, "user-1")).bio).toBe("Second");
    });
  }

  test("finishes a save from Continue editing after Back, and says so", async ({ page, api }) => {
    await visit(page, "/settings");
    for (const name of ["Patterns", "Users"]) await navigate(page, name);
    await typeBio(page, "Halfway");
    await page.goBack();
    await expect(page.locator("iframe")).toHaveCount(0);

    await button(page, "Continue editing").click();
    await expect(field(editForm(page), "Bio")).toHaveValue("Halfway");
    const release = await holdRequests(page, "**/api/users/user-1");
    await button(editForm(page), "Save").click();
    await page.goBack();
    await expect(page.locator("iframe")).toHaveCount(0);
    release();
    await expect(savedLine(page)).toHaveText("Saved Chidi Adeyemi.");
    await expect(notice(page)).toBeHidden();
    expect((await readUser(api, "user-1")).bio).toBe("Halfway");
  });

  test("does not let an earlier opening's save close a later one", async ({ page }) => {
    await visit(page, "/users");
    await button(page, "Next page").click();
    await button(page, "Previous page").click();
    await typeBio(page, "Earlier");
    const release = await holdRequests(page, "**/api/users/user-1", "PATCH");
    await button(editForm(page), "Save").click();
    await page.goBack();
    await button(page, "Continue editing").click();
    await field(editForm(page), "Job title").fill("Later");
    release();
    await expect(editForm(page).getByText("You have unsaved changes.")).toBeVisible();
    await expect(field(editForm(page), "Bio")).toHaveValue("Earlier");
    await button(editForm(page), "Save").click();
    await expect(editPanel(page)).toBeHidden();
  });

  test("reports a save that fails after Back", async ({ page, allowError }) => {
    allowError(FAILED_REQUEST);
    await visit(page, "/patterns");
    await navigate(page, "Users");
    await typeBio(page, "Refused");
    await page.route("**/api/users/user-1", refuse, { times: 1 });
    const release = await holdRequests(page, "**/api/users/user-1");
    await button(editForm(page), "Save").click();
    await page.goBack();
    await expect(notice(page)).toContainText("Saving your changes to Chidi Adeyemi…");
    release();
    await expect(notice(page).getByRole("alert")).toContainText("The disk is full.");
    await button(page, "Continue editing").click();
    await expect(field(editForm(page), "Bio")).toHaveValue("Refused");
  });
});

test.describe("the profile form", () => {
  test.beforeEach(({ page }) => visit(page, "/settings"));

  test("saves twice in a row", async ({ page }) => {
    for (const name of ["Al", "Alma"]) {
      await field(page, "First name").fill(name);
      await button(page, "Save").click();
      await expect(savedLine(page)).toHaveText("Saved your profile.");
      await expect(accountButton(page)).toHaveText(`${name} Smith`);
    }
    expect(await asksOnReload(page)).toBe(false);
  });

  test("reports a save that fails after leaving, with a way back", async ({ page, allowError }) => {
    allowError(FAILED_REQUEST);
    await field(page, "First name").fill("Al");
    await page.route("**/api/users/user-123", refuse, { times: 1 });
    const release = await holdRequests(page, "**/api/users/user-123");
    await button(page, "Save").click();
    await navigate(page, "Patterns");
    release();
    await expect(notice(page).getByRole("alert")).toContainText("The disk is full.");

    await link(notice(page), "Continue editing").click();
    await expect(field(page, "First name")).toHaveValue("Al");
    await expect(field(page, "First name")).toBeFocused();
    await button(page, "Save").click();
    await navigate(page, "Patterns");
    await expect(accountButton(page)).toHaveText("Al Smith");
    await expect(notice(page)).toBeHidden();
  });
});

test.describe("the avatar", () => {
  test.beforeEach(({ page }) => visit(page, "/settings"));

  test("saves twice in a row", async ({ page }) => {
    for (const format of ["png", "jpeg"]) {
      await choosePhoto(page, format);
      await button(page, "Save avatar").click();
      await expect(savedLine(page)).toHaveText("Saved your photo.");
      await expect(page.getByAltText("Preview of the chosen image")).toBeHidden();
    }
    expect(await asksOnReload(page)).toBe(false);
  });

  test("reports a save that fails after leaving, with a way back", async ({ page, allowError }) => {
    allowError(FAILED_REQUEST);
    await choosePhoto(page);
    await page.route(AVATAR, refuse, { times: 1 });
    const release = await holdRequests(page, AVATAR);
    await button(page, "Save avatar").click();
    await navigate(page, "Patterns");
    release();
    await expect(notice(page).getByRole("alert")).toContainText("The disk is full.");

    await link(notice(page), "Continue editing").click();
    await button(page, "Save avatar").click();
    await navigate(page, "Patterns");
    await expect(accountButton(page).getByRole("img")).toBeVisible();
    await expect(notice(page)).toBeHidden();
  });
});
