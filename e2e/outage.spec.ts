// A lost connection, or a page that does not arrive, strands nobody.
import {
  button,
  editForm,
  editPanel,
  field,
  holdRequests,
  link,
  notice,
  statusArea,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const EMBED = "**/embed/users/*";

test.beforeEach(({ allowError }) => allowError(FAILED_REQUEST));

test("a link that is followed offline loads on reconnecting, and the draft stays", async ({
  page,
  context,
}) => {
  await visit(page, "/settings");
  await field(page, "Bio").fill("A draft");
  await context.setOffline(true);
  await link(page.getByRole("navigation", { name: "Main" }), "Users").click();
  await expect(statusArea(page)).toContainText("You are offline.");
  await context.setOffline(false);
  await expect(button(page, "Edit Chidi Adeyemi")).toBeVisible();
  await expect(statusArea(page)).not.toContainText("offline");
  await link(notice(page), "Continue editing").click();
  await expect(field(page, "Bio")).toHaveValue("A draft");
});

/** Each breaks the edit panel's page, and returns the function that mends it. */
const FAULTS = {
  async "is asked for offline"(page) {
    await page.context().setOffline(true);
    return () => page.context().setOffline(false);
  },
  async "is a proxy's error"(page) {
    await page.route(EMBED, (route) => route.fulfill({ status: 502, body: "Bad Gateway" }));
    return () => page.unrouteAll();
  },
  async "gets no script"(page) {
    await page.route("**/_next/static/**/*.js*", (route) =>
      route.request().frame().parentFrame() ? route.abort() : route.fallback(),
    );
    return () => page.unrouteAll();
  },
};

for (const [fault, cause] of Object.entries(FAULTS)) {
  test(`an edit panel whose page ${fault} has Retry, and closes on Escape`, async ({ page }) => {
    await visit(page, "/");
    const mend = await cause(page);
    const error = editPanel(page).getByRole("alert");
    await button(page, "Edit Chidi Adeyemi").click();
    await expect(error).toContainText("could not be loaded");
    await page.keyboard.press("Escape");
    await expect(button(page, "Edit Chidi Adeyemi")).toBeFocused();

    await page.keyboard.press("Enter");
    await expect(error).toBeVisible();
    await mend();
    await button(error, "Retry").press("Enter");
    await expect(field(editForm(page), "First name")).toHaveValue("Chidi");
    await page.keyboard.press("Escape");
    await expect(editPanel(page)).toBeHidden();
  });
}

test("a form that cannot take keys yet looks unavailable", async ({ page }) => {
  const release = await holdRequests(page, "**/_next/static/**/*.js*");
  await page.goto("/embed/users/user-1", { waitUntil: "commit" });
  await expect(field(page, "First name")).toBeDisabled();
  await expect(page.getByText("Loading the form…")).toBeVisible();
  release();
  await expect(field(page, "First name")).toBeEditable();
});

test("X-ray loads when it is switched on again after an outage", async ({ page, context }) => {
  await visit(page, "/");
  const toggle = page.getByRole("switch", { name: "X-ray" });
  await context.setOffline(true);
  await toggle.click();
  await expect(page.getByText("X-ray could not load.")).toBeVisible();
  await context.setOffline(false);
  await toggle.click();
  await toggle.click();
  await expect(page.getByText("Counted since the page loaded")).toBeVisible();
});
