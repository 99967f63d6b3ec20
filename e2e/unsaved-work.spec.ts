// The drafts store decides what is unsaved, for every close, Cancel, Reset and navigation.
import { solid } from "../test/images";
import {
  asFile,
  asksOnReload,
  button,
  card,
  editForm,
  field,
  holdRequests,
  navigate,
  notice,
  question,
  radio,
  recordApiCalls,
  rows,
  savedLine,
  setDemo,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const edit = (page) => rows(page).first().getByRole("button").last().click();
const readUser = async (api, id = "user-123") => (await api("GET", `/api/users/${id}`)).json();
const status = (page) => card(page, "Profile").getByRole("status");

test("after Back, the notice is in view, and a panel asks before its iframe has loaded", async ({
  page,
  allowError,
}) => {
  allowError(/status of 404/);
  await page.setViewportSize({ width: 360, height: 600 });
  await visit(page, "/settings");
  await navigate(page, "Dashboard");
  await edit(page);
  await field(editForm(page), "Bio").fill("A draft");
  await page.goBack();
  await expect(page.getByText("unsaved changes to Chidi Adeyemi")).toBeInViewport();
  await setDemo(page, "Empty");

  await page.route("**/embed/**", () => {});
  await button(page, "Continue editing").click();
  await button(page, "Close").click();
  await button(question(page), "Keep editing").click();
  await page.keyboard.press("Escape");
  await button(question(page), "Discard").click();
  await expect(button(page, "Continue editing")).toBeHidden();
  await expect(page.locator("iframe")).toHaveCount(0);
  expect(await asksOnReload(page)).toBe(false);
});

for (const path of ["/settings", "/embed/users/user-1"]) {
  test(`on ${path}, Cancel asks only if something has changed`, async ({ page }) => {
    await visit(page, path);
    await button(page, "Cancel").click();
    await field(page, "Job title").fill("Juggler");
    await button(page, "Cancel").click();
    await button(question(page), "Keep editing").click();
    await expect(field(page, "Job title")).toHaveValue("Juggler");
    await button(page, "Cancel").click();
    await button(question(page), "Discard").click();
    await expect(field(page, "Job title")).not.toHaveValue("Juggler");
  });
}

test("leaving a page closes its panels and popovers, and withdraws its questions", async ({
  page,
  api,
}) => {
  await api("PUT", "/api/users/user-123/avatar", await solid("png"));
  await visit(page, "/users");
  const openers = [
    () => rows(page).first().getByRole("button").first().click(),
    () => edit(page),
    () => button(page, "Remove avatar").click(),
    async () => {
      await button(page, "Demo controls").click();
      await button(page.getByRole("dialog"), "Reset").click();
      await expect(question(page)).toBeVisible();
    },
    () => button(page, "Search the reference").click(),
  ];
  const dialogs = page.getByRole("dialog").or(question(page));
  await navigate(page, "Dashboard");
  for (const open of openers) {
    await open();
    await expect(dialogs.first()).toBeVisible();
    await page.goBack();
    await expect(page).toHaveTitle(/^Users/);
    await expect(dialogs).toHaveCount(0);
    await navigate(page, "Dashboard");
    await expect(card(page, "Avatar")).toBeVisible();
    await expect(dialogs).toHaveCount(0);
  }
});

test("a panel's save that lands after Back leaves nothing unsaved", async ({ page, api }) => {
  await visit(page, "/settings");
  await navigate(page, "Dashboard");
  await edit(page);
  await field(editForm(page), "Bio").fill("Sent");
  const release = await holdRequests(page, "**/api/users/user-1");
  await button(editForm(page), "Save").click();
  await expect(editForm(page).getByText("Saving…")).toBeVisible();
  await page.goBack();
  await expect(button(page, "Continue editing")).toBeVisible();
  release();
  await expect(button(page, "Continue editing")).toBeHidden();
  expect((await readUser(api, "user-1")).bio).toBe("Sent");
});

test("Save closes the panel of Continue editing, and the next panel starts afresh", async ({
  page,
}) => {
  const panel = page.getByRole("dialog", { name: "Edit Chidi Adeyemi" });
  const frame = editForm(page);
  await visit(page, "/settings");
  await navigate(page, "Dashboard");
  await edit(page);
  await field(frame, "Bio").fill("Continued");
  await page.goBack();
  await button(page, "Continue editing").click();
  await button(frame, "Save").click();
  await expect(panel).toBeHidden();
  await expect(page.getByText("Saved Chidi Adeyemi.")).toBeVisible();

  await navigate(page, "Dashboard");
  await edit(page);
  await expect(field(frame, "Bio")).toBeEditable();
  await expect(field(frame, "Bio")).toHaveValue("Continued");
  await expect(frame.getByText("unsaved changes")).toBeHidden();
  await field(frame, "Bio").fill("Again");
  await button(frame, "Save").click();
  await expect(panel).toBeHidden();
});

test("a panel that was left with its page does not undo typing in a later one", async ({
  page,
  api,
}) => {
  const panel = page.getByRole("dialog", { name: "Edit Chidi Adeyemi" });
  const frame = editForm(page);
  const { jobTitle } = await readUser(api, "user-1");
  await visit(page, "/users");
  await navigate(page, "Dashboard");
  await edit(page);
  await expect(field(frame, "Job title")).toBeEditable();
  await page.goBack();
  await expect(panel).toBeHidden();
  for (const text of ["Juggler", jobTitle]) {
    await button(page, "Edit Chidi Adeyemi").click();
    await field(frame, "Job title").fill(text);
    await expect(frame.getByText("You have unsaved changes.")).toBeVisible();
    await button(frame, "Save").click();
    await expect(panel).toBeHidden();
    expect((await readUser(api, "user-1")).jobTitle).toBe(text);
  }
});

for (const [choice, expected] of [
  ["Use saved", "Newer"],
  ["Keep mine", "Older"],
]) {
  test(`a field that was saved elsewhere waits for a choice: ${choice}`, async ({ page, api }) => {
    await visit(page, "/settings");
    await field(page, "Job title").fill("Older");
    await navigate(page, "Users");
    await api("PATCH", "/api/users/user-123", { jobTitle: "Newer" });
    await navigate(page, "Settings");
    await expect(status(page)).toContainText("You have unsaved changes.");
    await expect(page.getByRole("group", { name: "Newer job title" })).toContainText("Newer");

    await field(page, "Bio").fill("A bio");
    await button(page, "Save").click();
    await expect.poll(() => readUser(api)).toMatchObject({ bio: "A bio", jobTitle: "Newer" });
    await expect(status(page)).toContainText("Choose which value to keep for: Job title");
    await button(page, choice).click();
    await expect(field(page, "Job title")).toBeFocused();
    await button(page, "Save").click();
    await expect(savedLine(page)).toHaveText("Saved your profile.");
    expect((await readUser(api)).jobTitle).toBe(expected);
  });
}

test("Reset asks about a draft, a photo and a running save, and discards them all", async ({
  page,
  api,
}) => {
  await visit(page, "/settings");
  await page.getByLabel("Choose, drop").setInputFiles(asFile(await solid("png")));
  await expect(card(page, "Avatar")).toContainText("Not saved yet.");
  await field(page, "Bio").fill("On its way");
  const release = await holdRequests(page, "**/api/users/user-123");
  await button(page, "Save").click();
  await field(page, "Job title").fill("Typed since");

  await button(page, "Demo controls").click();
  await button(page.getByRole("dialog"), "Reset").click();
  await expect(question(page)).toHaveAccessibleDescription(/unsaved changes and .* being saved/);
  await button(question(page), "Reset").click();
  await expect(question(page).getByRole("status")).toHaveText("Working…");
  release();
  await expect(question(page)).toBeHidden();
  await expect(field(page, "Job title")).toHaveValue("Staff Engineer");
  await expect(card(page, "Avatar").getByRole("status")).toHaveText(/^JPEG/);
  expect((await readUser(api)).bio).not.toBe("On its way");
  expect(await asksOnReload(page)).toBe(false);
});

test("a Reset that fails says why, and discards nothing", async ({ page, context, allowError }) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/settings");
  await field(page, "Bio").fill("A draft");
  await context.setOffline(true);
  await button(page, "Demo controls").click();
  await button(page.getByRole("dialog"), "Reset").click();
  await button(question(page), "Reset").click();
  await expect(question(page).getByRole("alert")).toContainText("could not be reached");
  await button(question(page), "Cancel").click();
  await expect(field(page, "Bio")).toHaveValue("A draft");
});

test("with cookies blocked, every save says so and keeps its draft", async ({ page, context }) => {
  // Such a browser drops each cookie that it is sent, and refuses Web Locks.
  await page.addInitScript(() => {
    navigator.locks.request = () => Promise.reject(new DOMException("Denied", "SecurityError"));
  });
  await page.route("**/api/demo/stored", async (route) => {
    await context.clearCookies();
    await route.fulfill({ response: await context.request.get(route.request().url()) });
  });
  await visit(page, "/settings");
  await field(page, "Bio").fill("A draft");
  await button(page, "Save").click();
  await expect(notice(page).getByRole("alert")).toContainText("needs cookies");
  await expect(field(page, "Bio")).toHaveValue("A draft");

  await page.getByLabel("Choose, drop").setInputFiles(asFile(await solid("png")));
  await expect(card(page, "Avatar")).toContainText("Not saved yet.");
  await button(page, "Save avatar").click();
  await expect(notice(page).getByRole("alert").last()).toContainText(
    "photo was not saved. Saving needs cookies",
  );
  await expect(button(page, "Discard")).toBeVisible();

  await button(page, "Demo controls").click();
  await radio(page, "Slow").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("needs cookies");
  await expect(radio(page, "Normal")).toBeChecked();
});

test("Reset can be canceled while it waits for a save, in this tab or another", async ({
  page,
  context,
  api,
}) => {
  await api("PATCH", "/api/users/user-1", { bio: "Stored" });
  const other = await context.newPage();
  for (const tab of [page, other]) await visit(tab, "/settings");
  const calls = [page, other].map(recordApiCalls);
  const release = await holdRequests(page, "**/api/users/user-123");
  await field(page, "Bio").fill("Hanging");
  await button(page, "Save").click();

  for (const [tab, cancel] of [
    [page, () => button(question(page), "Cancel").click()],
    [other, () => other.keyboard.press("Escape")],
  ]) {
    await button(tab, "Demo controls").click();
    await button(tab.getByRole("dialog"), "Reset").click();
    await button(question(tab), "Reset").click();
    await expect(question(tab).getByRole("status")).toHaveText("Working…");
    await cancel();
    await expect(question(tab)).toBeHidden();
    await expect(button(tab.getByRole("dialog"), "Reset")).toBeFocused();
  }
  release();
  await expect(savedLine(page)).toHaveText("Saved your profile.");
  await expect(field(other, "Bio")).toHaveValue("Hanging");
  expect(calls.flat()).not.toContain("DELETE /api/demo");
});
