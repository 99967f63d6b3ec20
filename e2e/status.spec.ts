// However a save ends, the status area says so once, wherever the user is, and covers nothing.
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
  rows,
  setDemo,
  statusArea,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const ME = "**/api/users/user-123";
const PHONE = { width: 320, height: 568 };
const failure = (page) => statusArea(page).getByRole("alert");

async function expectAbove(control, bar) {
  await expect(control).toBeInViewport();
  await expect
    .poll(async () => {
      const [own, other] = [await control.boundingBox(), await bar.boundingBox()];
      return own.y + own.height - other.y;
    })
    .toBeLessThanOrEqual(1);
}

test.beforeEach(({ allowError }) => allowError(FAILED_REQUEST));

test("a success is told on the next page and goes by itself, and a failure stays", async ({
  page,
  api,
}) => {
  await page.clock.install();
  await visit(page, "/settings");
  const release = await holdRequests(page, ME, "PATCH");
  await field(page, "Bio").fill("First");
  await button(page, "Save").click();
  await navigate(page, "Patterns");
  release();
  await expect(statusArea(page)).toHaveText("Saved your profile.");
  await page.clock.runFor(8000);
  await expect(statusArea(page)).toHaveText("");

  await api("PUT", "/api/demo", { failSaves: true });
  await navigate(page, "Settings");
  await field(page, "Bio").fill("Second");
  await button(page, "Save").click();
  await expect(failure(page)).toContainText("Saves are set to fail");
  const alert = await failure(page).elementHandle();
  await navigate(page, "Patterns");
  await page.clock.runFor(60_000);
  // The same element, so a screen reader does not say it again.
  expect(await alert.isVisible()).toBe(true);
  await expect(page.getByText("Saves are set to fail")).toHaveCount(1);
});

test("a second Enter during a save is saved too", async ({ page, api }) => {
  await visit(page, "/settings");
  const release = await holdRequests(page, ME, "PATCH");
  await field(page, "Job title").fill("Thre");
  for (const key of ["Enter", "e", "Enter"]) await page.keyboard.press(key);
  release();
  await expect(statusArea(page)).toHaveText("Saved your profile.");
  expect((await (await api("GET", "/api/users/user-123")).json()).jobTitle).toBe("Three");
});

test("a save whose answer is cut may have worked, and the table shows that it did", async ({
  page,
}) => {
  await visit(page, "/");
  await button(page, "Edit Chidi Adeyemi").click();
  await field(editForm(page), "First name").fill("Cut");
  await page.route("**/api/users/user-1", async (route) => {
    if (route.request().method() !== "PATCH") return route.fallback();
    await route.fulfill({ response: await route.fetch(), body: '{"id":' });
  });
  await button(editForm(page), "Save").click();
  await expect(page.getByTitle("Cut Adeyemi")).toBeAttached();
  await expect(editForm(page).getByRole("status")).toHaveText("");
  await expect(failure(page)).toContainText("may have worked");
  await button(statusArea(page), "Dismiss").click();
  await expect(statusArea(page)).toHaveText("");
  await expect(editPanel(page)).toBeVisible();
});

test("a refused email that has been corrected is only unsaved", async ({ page }) => {
  await visit(page, "/settings");
  await field(page, "Email").fill("nope");
  await page.keyboard.press("Enter");
  await expect(failure(page)).toContainText("Email must be");
  await field(page, "Email").fill("alice@example.com");
  await navigate(page, "Patterns");
  await expect(notice(page).locator("p")).toHaveText("You have unsaved changes to your profile.");
});

test("a draft whose form cannot load stays in sight, and can be discarded", async ({ page }) => {
  await visit(page, "/settings");
  await field(page, "Bio").fill("Kept");
  await setDemo(page, "Failing");
  await expect(card(page, "Profile")).toContainText("could not be loaded");
  await expect(notice(page)).toContainText("You have unsaved changes to your profile.");
  await button(notice(page), "Discard changes").press("Enter");
  await button(question(page), "Discard").press("Enter");
  await expect(notice(page)).toBeHidden();
  await expect(page.getByRole("main")).toBeFocused();
});

test.describe("at 320 px", () => {
  test.use({ viewport: PHONE });
  test.beforeEach(({ api }) => api("PUT", "/api/demo", { failSaves: true }));

  test("a photo's failure is in view at once, and leads back into its card", async ({ page }) => {
    await visit(page, "/settings");
    await page.getByLabel("Choose, drop").setInputFiles(asFile(await solid("png")));
    const release = await holdRequests(page, `${ME}/avatar`);
    await button(page, "Save avatar").click();
    await navigate(page, "Dashboard");
    release();
    await expect(failure(page)).toBeInViewport({ ratio: 1 });
    await navigate(page, "Patterns");
    await link(notice(page), "Continue editing").click();
    await expect(card(page, "Avatar").getByLabel("Choose, drop")).toBeFocused();
    await expectAbove(button(page, "Save avatar"), statusArea(page));
  });

  test("it covers neither a form's Save, a panel, the selection nor X-ray's legend", async ({
    page,
  }) => {
    await visit(page, "/settings");
    await field(page, "Bio").fill("Refused");
    await button(page, "Save").evaluate((save) => save.scrollIntoView({ block: "end" }));
    await button(page, "Save").press("Enter");
    await expect(failure(page)).toBeVisible();
    await expectAbove(button(page, "Save"), statusArea(page));

    await navigate(page, "Users");
    await page.getByRole("switch", { name: "X-ray" }).click();
    await rows(page).first().getByRole("checkbox").check();
    const legend = page.getByText("Counted since the page loaded");
    await expectAbove(legend, statusArea(page));
    await page.mouse.wheel(0, 200);
    await expectAbove(button(page, "Export CSV"), legend);

    await button(page, "Edit Chidi Adeyemi").click();
    await field(editForm(page), "Bio").fill("Refused too");
    await button(editForm(page), "Save").click();
    await expect(failure(page)).toHaveCount(2);
    await expect(failure(page).filter({ hasText: "Chidi" })).toBeInViewport({ ratio: 1 });
    await expectAbove(editPanel(page), statusArea(page));
    await expectAbove(button(editForm(page), "Save"), statusArea(page));
  });
});
