import { solid } from "../test/images";
import {
  asFile,
  asksOnReload,
  button,
  card,
  editForm,
  editPanel,
  field,
  holdRequests,
  idle,
  navigate,
  question,
  rows,
  savedLine,
  statusArea,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const bio = (page) => field(editForm(page), "Bio");
const edit = (page) =>
  rows(page)
    .first()
    .getByRole("button", { name: /^Edit / })
    .click();

/** Presses Escape in the iframe during a save. Once the panel has heard it, it must still be open. */
async function escapeAndStay(page) {
  const escape = await page.evaluateHandle(() => ({
    isHeard: new Promise((resolve) =>
      addEventListener("message", ({ data }) => /escape/.test(data) && resolve()),
    ),
  }));
  await page.keyboard.press("Escape");
  await escape.evaluate(({ isHeard }) => isHeard);
  await idle(page);
  await expect(editPanel(page)).toHaveAttribute("open");
  await expect(question(page)).toHaveCount(0);
}

test.describe("the edit panel", () => {
  test.beforeEach(async ({ page }) => {
    await visit(page, "/");
    await edit(page);
    await bio(page).click();
    await bio(page).fill("A draft");
  });

  test("asks before each way of losing a draft", async ({ page }) => {
    for (const dismiss of [
      () => page.keyboard.press("Escape"),
      () => page.mouse.click(50, 400),
      () => button(page, "Close").click(),
      () => button(editForm(page), "Cancel").click(),
    ]) {
      await bio(page).click();
      await dismiss();
      await expect(button(question(page), "Keep editing")).toBeFocused();
      await page.keyboard.press("Enter");
      await expect(bio(page)).toHaveValue("A draft");
    }
    await bio(page).press("Escape");
    await expect(question(page)).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(bio(page)).toBeFocused();
    expect(await asksOnReload(page)).toBe(true);

    await page.keyboard.press("Escape");
    await button(question(page), "Discard").click();
    await expect(
      rows(page)
        .first()
        .getByRole("button", { name: /^Edit / }),
    ).toBeFocused();
    await expect(page.locator("iframe")).toHaveCount(0);
    expect(await asksOnReload(page)).toBe(false);
  });

  test("closes at once on Cancel or Escape when nothing has changed", async ({ page }) => {
    await button(editForm(page), "Cancel").click();
    await button(question(page), "Discard").click();
    await edit(page);
    await button(editForm(page), "Cancel").click();
    await expect(editPanel(page)).toBeHidden();
    await edit(page);
    const name = field(editForm(page), "First name");
    for (const text of ["Other", "Chidi"]) await name.fill(text);
    await name.press("Escape");
    await expect(editPanel(page)).toBeHidden();
  });

  test("lets a save land before Escape closes it", async ({ page }) => {
    const release = await holdRequests(page, "**/api/users/user-1");
    await button(editForm(page), "Save").click();
    await expect(editForm(page).getByText("Saving…")).toBeVisible();
    await escapeAndStay(page);
    release();
    await expect(savedLine(page)).toBeVisible();
    await expect(editPanel(page).or(question(page))).toHaveCount(0);
  });

  test("shows a save that fails after Escape, with the input", async ({
    page,
    api,
    allowError,
  }) => {
    allowError(FAILED_REQUEST);
    await api("PUT", "/api/demo", { network: "failing" });
    const release = await holdRequests(page, "**/api/users/user-1");
    await button(editForm(page), "Save").click();
    await expect(editForm(page).getByText("Saving…")).toBeVisible();
    await escapeAndStay(page);
    release();
    await expect(statusArea(page).getByText("set to failing")).toBeVisible();
    await expect(bio(page)).toHaveValue("A draft");
  });

  test("stays open with what was typed during a save", async ({ page }) => {
    const release = await holdRequests(page, "**/api/users/user-1");
    await button(editForm(page), "Save").click();
    await field(editForm(page), "Job title").fill("Later");
    release();
    await expect(editForm(page).getByText("You have unsaved changes.")).toBeVisible();
    await expect(field(editForm(page), "Job title")).toHaveValue("Later");
  });
});

for (const path of ["/", "/users"]) {
  test(`on ${path}, a save that moves its row away shows, and keeps focus in the table`, async ({
    page,
  }) => {
    await visit(page, path);
    await button(page, "Name").click();
    await expect(rows(page).first()).not.toContainText("Chidi");
    await edit(page);
    await field(editForm(page), "First name").fill("Zzz");
    await page.keyboard.press("Enter");
    await expect(savedLine(page)).toContainText("Saved Zzz");
    await expect(savedLine(page)).toBeInViewport();
    await expect(page.getByRole("table", { name: "Users" })).toBeFocused();
  });
}

test("Reset asks when edits are stored, and announces no save", async ({ page, api }) => {
  await api("PATCH", "/api/users/user-1", { firstName: "Edited" });
  await visit(page, "/");
  await edit(page);
  await button(page, "Close").click();
  await button(page, "Demo controls").click();
  const reset = button(page.getByRole("dialog"), "Reset");
  await reset.click();
  await expect(question(page)).toHaveAccessibleDescription(/your edits to 1 user\./);
  await page.keyboard.press("Escape");
  await expect(reset).toBeFocused();
  await expect(rows(page).first()).toContainText("Edited");

  await reset.click();
  await button(question(page), "Reset").click();
  await expect(rows(page).first()).toContainText("Chidi");
  await expect(savedLine(page)).toHaveCount(0);
});

test("a draft in the settings outlasts other pages, and guards a reload from them", async ({
  page,
}) => {
  await visit(page, "/settings");
  await field(page, "Bio").fill("Not yet");
  for (const name of ["Users", "Patterns", "Dashboard"]) await navigate(page, name);
  expect(await asksOnReload(page)).toBe(true);
  await navigate(page, "Settings");
  await expect(field(page, "Bio")).toHaveValue("Not yet");
  await expect(card(page, "Profile")).toContainText("You have unsaved changes.");
  await button(page, "Cancel").click();
  await button(question(page), "Discard").click();
  expect(await asksOnReload(page)).toBe(false);
});

test("a draft in the panel outlasts Back and Forward, and the panel and its question do not", async ({
  page,
}) => {
  await visit(page, "/settings");
  await navigate(page, "Dashboard");
  await edit(page);
  await bio(page).fill("A draft");
  await page.keyboard.press("Escape");
  await expect(question(page)).toBeVisible();
  await page.goBack();
  await field(page, "Job title").click();
  await page.goForward();
  await button(page, "Continue editing").click();
  await expect(bio(page)).toHaveValue("A draft");
  await button(page, "Close").click();
  await expect(question(page)).toBeVisible();
});

test("a panel's draft and a chosen photo outlast their page", async ({ page }) => {
  await visit(page, "/settings");
  await navigate(page, "Dashboard");
  await card(page, "Avatar")
    .getByLabel("Choose")
    .setInputFiles(asFile(await solid("png")));
  await expect(card(page, "Avatar")).toContainText("Not saved yet.");
  await edit(page);
  await bio(page).fill("A draft");
  await page.goBack();
  for (const name of ["Users", "Patterns", "Hooks"]) await navigate(page, name);
  expect(await asksOnReload(page)).toBe(true);

  // Other pages show both, so neither depends on the router keeping the dashboard.
  await navigate(page, "Settings");
  await expect(page.getByRole("img", { name: "Preview of the chosen image" })).toBeVisible();
  await button(page, "Discard").click();
  await navigate(page, "Users");
  await button(page, "Continue editing").click();
  await expect(bio(page)).toHaveValue("A draft");
  await button(page, "Close").click();
  await button(question(page), "Discard").click();
  await expect(button(page, "Continue editing")).toBeHidden();
  await expect(page.locator("iframe")).toHaveCount(0);
  expect(await asksOnReload(page)).toBe(false);
});

test("a save that lands after its page is hidden clears its draft", async ({ page, api }) => {
  await visit(page, "/settings");
  const release = await holdRequests(page, "**/api/users/user-123");
  await field(page, "Bio").fill("Old");
  await button(page, "Save").click();
  await navigate(page, "Dashboard");
  release();
  await expect(page.getByRole("region", { name: "Profile" })).toContainText("Old");

  await api("PATCH", "/api/users/user-123", { bio: "Newer" });
  await navigate(page, "Settings");
  await field(page, "Job title").fill("Juggler");
  await button(page, "Save").click();
  await expect(field(page, "Bio")).toHaveValue("Newer");
});

test("two tabs that save different fields of one user at once keep both", async ({
  page,
  context,
  api,
}) => {
  const other = await context.newPage();
  const edits = [
    [page, "Bio", "From one"],
    [other, "Job title", "From two"],
  ];
  for (const [tab, name, text] of edits) {
    await visit(tab, "/settings");
    await field(tab, name).fill(text);
  }
  await api("PUT", "/api/demo", { network: "slow" });
  await Promise.all([page, other].map((tab) => button(tab, "Save").click()));
  for (const tab of [page, other]) await expect(savedLine(tab)).toBeVisible();
  const saved = await (await api("GET", "/api/users/user-123")).json();
  expect(saved).toMatchObject({ bio: "From one", jobTitle: "From two" });
});

test("the form offers the departments that exist, and uses their spelling", async ({ page }) => {
  await visit(page, "/settings");
  const offered = () =>
    page
      .getByRole("combobox", { name: "Department" })
      .evaluate(({ list }) => [...list.options].map(({ value }) => value));
  await expect.poll(offered).toContain("Sales");
  await page.getByRole("combobox", { name: "Department" }).fill(" sales");
  await button(page, "Save").click();
  await expect(page.getByRole("combobox", { name: "Department" })).toHaveValue("Sales");
});
