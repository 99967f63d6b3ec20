import {
  accountButton,
  button,
  card,
  field,
  holdRequests,
  link,
  navigate,
  notice,
  recordApiCalls,
  rows,
  savedLine,
  search,
  setDemo,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const ME = "**/api/users/user-123";

test("the widget and the preview share one request, and differ in every state", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/");
  const [widget, preview] = [card(page, "Profile"), card(page, "Settings preview")];
  await expect(widget).toContainText(
    /Hello, Alice Smith.*alice\.smith@example\.com.*design system/,
  );
  await expect(link(preview, "Edit Profile")).toBeVisible();

  const calls = recordApiCalls(page);
  const release = await holdRequests(page, ME);
  await setDemo(page, "Slow");
  await expect(widget).toContainText("Loading your profile");
  await expect(preview).toContainText("Loading the preview");
  release();
  await expect(widget).toContainText("Hello");
  expect(calls.filter((call) => call.endsWith("user-123"))).toHaveLength(1);

  await setDemo(page, "Empty");
  await expect(widget).toContainText("Profile not found");
  await expect(preview).toContainText("No profile to preview");

  for (const place of [widget, preview]) {
    await setDemo(page, "Reset");
    await setDemo(page, "Failing");
    await expect(widget.getByRole("alert")).toContainText("set to failing");
    await expect(preview.getByRole("alert")).toContainText("preview failed");
    await api("PUT", "/api/demo", { network: "normal" });
    await button(place, "Retry").click();
    await expect(widget).toContainText("Hello");
    await expect(preview).toContainText("Alice Smith");
  }
});

test("offline is an error, and coming back online mends it", async ({
  page,
  context,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/patterns/render-functions");
  const demo = card(page, "Live demo");
  await context.setOffline(true);
  await demo.getByRole("radio", { name: "user-8" }).check();
  await expect(demo.getByRole("alert")).toContainText("could not be reached");
  await context.setOffline(false);
  await expect(demo.getByRole("group", { name: "State" })).toContainText("success");
});

test("the preview follows the typing, and a save shows everywhere, as text", async ({ page }) => {
  const name = "<b>Zoë</b> 🎉 Smith";
  await visit(page, "/");
  await link(page, "Edit Profile").click();
  await button(page, "Edit Profile").click();
  await expect(field(page, "First name")).toBeFocused();
  await field(page, "First name").fill(" <b>Zoë</b> 🎉 ");
  await expect(card(page, "Settings preview")).toContainText(name);
  await expect(accountButton(page)).toHaveText("Alice Smith");
  await button(page, "Save").click();
  await expect(savedLine(page)).toBeVisible();

  await page.goBack();
  for (const isReloaded of [false, true]) {
    if (isReloaded) await visit(page);
    await expect(card(page, "Profile")).toContainText(`Hello, ${name}`);
    await expect(accountButton(page)).toHaveText(name);
    await search(page).fill("<b>");
    await expect(rows(page)).toContainText([name]);
  }
});

test("a bad email gets its message and focus, and the rest is kept", async ({
  page,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/settings");
  await field(page, "Bio").fill("Still here");
  await field(page, "Email").fill("nope");
  await button(page, "Save").click();
  await expect(field(page, "Email")).toHaveAccessibleDescription(
    /Email must be an address.*4\/100/,
  );
  await expect(field(page, "Email")).toBeFocused();
  await expect(field(page, "Bio")).toHaveValue("Still here");
});

test("what is typed during a save is kept", async ({ page }) => {
  await visit(page, "/settings");
  const release = await holdRequests(page, ME);
  await field(page, "First name").fill("Al");
  await button(page, "Save").click();
  await field(page, "Bio").fill("Typed meanwhile");
  release();
  await expect(accountButton(page)).toHaveText("Al Smith");
  await expect(field(page, "Bio")).toHaveValue("Typed meanwhile");
});

test("two tabs that save at once both keep their change, and a third sees both", async ({
  page,
  context,
}) => {
  await visit(page, "/users");
  const tabs = [await context.newPage(), await context.newPage()];
  for (const [index, tab] of tabs.entries()) {
    await visit(tab, `/embed/users/user-${index + 1}`);
    await field(tab, "Last name").fill(`Tab${index}`);
  }
  await Promise.all(tabs.map((tab) => button(tab, "Save").click()));
  for (const tab of tabs) await expect(savedLine(tab)).toBeVisible();
  await expect(rows(page)).toContainText(["Tab0", "Tab1"]);
  await visit(page);
  await expect(rows(page)).toContainText(["Tab0", "Tab1"]);
});

test("with the cookies full, a save points to Reset, the app loads, and Reset works", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  for (let number = 1; number <= 4; number++)
    await api("PATCH", `/api/users/user-${number}`, { bio: "字".repeat(230) });
  await visit(page, "/settings");
  await field(page, "Bio").fill("字".repeat(200));
  await button(page, "Save").click();
  await expect(notice(page).getByRole("alert")).toContainText("use Reset");

  await setDemo(page, "Reset", { isAsked: true });
  await expect(field(page, "Bio")).toHaveValue(/design system/);
  await field(page, "Bio").fill("字".repeat(200));
  await button(page, "Save").click();
  await expect(savedLine(page)).toBeVisible();
  await navigate(page, "Dashboard");
  await expect(card(page, "Profile")).toContainText("字".repeat(200));
});
