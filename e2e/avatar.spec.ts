import { solid } from "../test/images";
import {
  asFile,
  button,
  card,
  holdRequests,
  navigate,
  question,
  setDemo,
  statusArea,
  transferOf,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const AVATAR = "/api/users/user-123/avatar";
const avatar = (page) => card(page, "Avatar");
const status = (page) => avatar(page).getByRole("status");

async function choosePhoto(page) {
  await avatar(page)
    .getByLabel("Choose")
    .setInputFiles(asFile(await solid("png")));
  await expect(status(page)).toHaveText("Not saved yet.");
}

test("it has its neighbors' states, and a chosen photo outlasts them", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/settings");
  await choosePhoto(page);
  const release = await holdRequests(page, "**/api/users/user-123");
  await setDemo(page, "Empty");
  await expect(status(page)).toHaveText("Loading the avatar");
  release();
  await expect(status(page)).toContainText("User not found");
  await setDemo(page, "Failing");
  await expect(avatar(page).getByRole("alert")).toContainText("set to failing");
  await api("PUT", "/api/demo", { network: "normal" });
  await button(avatar(page), "Retry").click();
  await expect(status(page)).toHaveText("Not saved yet.");
});

test("its status follows a save across pages, and never outlives it", async ({ page }) => {
  await visit(page, "/settings");
  await choosePhoto(page);
  await avatar(page)
    .getByLabel("Choose")
    .setInputFiles(asFile(Buffer.from("text"), "notes.jpg"));
  await expect(avatar(page).getByRole("alert")).toContainText("notes.jpg");
  const release = await holdRequests(page, `**${AVATAR}`);
  await button(page, "Save avatar").click();
  await expect(status(page)).toHaveText("Saving…");
  await navigate(page, "Dashboard");
  await expect(status(page)).toHaveText("Saving…");
  await expect(button(page, "Discard")).toBeHidden();
  release();
  await expect(statusArea(page)).toHaveText("Saved your photo.");

  await button(page, "Remove avatar").click();
  await button(question(page), "Remove").click();
  await expect(question(page)).toBeHidden();
  await navigate(page, "Settings");
  await expect(statusArea(page)).toHaveText("Removed your avatar.");
  await setDemo(page, "Reset");
  await expect(status(page)).toHaveText(/^JPEG/);
  await expect(statusArea(page)).toHaveText("");

  await choosePhoto(page);
  await button(page, "Save avatar").click();
  await expect(statusArea(page)).toHaveText("Saved your photo.");
  await setDemo(page, "Reset", { isAsked: true });
  await expect(status(page)).toHaveText(/^JPEG/);
  await expect(statusArea(page)).toHaveText("");
});

test("a removal that fails stays in its question, and Remove tries again", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await api("PUT", AVATAR, await solid("png"));
  await visit(page, "/settings");
  await api("PUT", "/api/demo", { network: "failing" });
  await button(page, "Remove avatar").click();
  await button(question(page), "Remove").click();
  await expect(question(page).getByRole("alert")).toContainText("set to failing");
  await expect(button(question(page), "Remove")).toBeFocused();
  await api("PUT", "/api/demo", { network: "normal" });
  await page.keyboard.press("Enter");
  await expect(statusArea(page)).toHaveText("Removed your avatar.");
  await expect(button(page, "Remove avatar")).toBeFocused();
});

test("an image that fails before hydration gives way to initials", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await api("PUT", AVATAR, await solid("png"));
  await page.route(/\/avatar\?/, (route) => route.abort());
  const release = await holdRequests(page, "**/*.js*");
  await page.goto("/settings", { waitUntil: "commit" });
  await expect(avatar(page).locator("img")).toHaveJSProperty("complete", true);
  release();
  await expect(page.getByAltText(/^Avatar of/)).toHaveCount(0);
  await expect(avatar(page).locator("[data-initials=AS]")).toBeVisible();
});

test("after its request has failed once, the header's avatar recovers with the cards", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await api("PUT", AVATAR, await solid("png"));
  await page.route(/\/avatar\?/, (route) => route.abort());
  await visit(page, "/");
  await expect(page.getByAltText(/^Avatar of/)).toHaveCount(0);
  await page.unrouteAll();
  for (const name of ["Settings", "Dashboard"]) {
    await navigate(page, name);
    for (const place of [avatar(page), page.getByRole("banner")]) {
      await expect(place.getByAltText(/^Avatar of/)).toHaveJSProperty("naturalWidth", 128);
    }
  }
});

test("a late removal leaves a photo that was chosen since", async ({ page, api }) => {
  await api("PUT", AVATAR, await solid("png"));
  await visit(page, "/");
  await navigate(page, "Settings");
  const release = await holdRequests(page, `**${AVATAR}`, "DELETE");
  await button(page, "Remove avatar").click();
  await button(question(page), "Remove").click();
  await page.goBack();
  await avatar(page)
    .getByLabel("Choose")
    .setInputFiles(asFile(await solid("jpeg")));
  await expect(avatar(page).getByAltText(/^Preview/)).toBeVisible();
  release();
  await expect(statusArea(page)).toContainText("Your avatar was removed. Still unsaved");
  await expect(status(page)).toHaveText("Not saved yet.");
  await expect(avatar(page).getByAltText(/^Preview/)).toBeVisible();
});

test("a photo outlasts an error in the shell", async ({ page, allowError }) => {
  allowError(/Broken on purpose/);
  await visit(page, "/settings");
  await choosePhoto(page);
  // The demo controls format their numbers as they render.
  await page.evaluate(() => {
    const { toLocaleString } = Number.prototype;
    const { NumberFormat } = Intl;
    Intl.NumberFormat = Number.prototype.toLocaleString = () => {
      throw new Error("Broken on purpose");
    };
    window.mend = () => {
      Number.prototype.toLocaleString = toLocaleString;
      Intl.NumberFormat = NumberFormat;
    };
  });
  await button(page, "Demo controls").click();
  await expect(page.getByRole("banner")).toBeHidden();
  await page.evaluate(() => window.mend());
  await button(page, "Try again").click();
  await expect(status(page)).toHaveText("Not saved yet.");
  await expect(avatar(page).getByAltText(/^Preview/)).toBeVisible();
});

test("the card takes a paste with nothing focused, and a drop on its round preview", async ({
  page,
}) => {
  await visit(page, "/settings");
  const dataTransfer = await transferOf(page, await solid("png"));
  await page.evaluate(
    (clipboardData) =>
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })),
    dataTransfer,
  );
  await expect(status(page)).toHaveText("Not saved yet.");
  await button(page, "Discard").click();
  await expect(status(page)).toHaveText(/^JPEG/);
  await avatar(page)
    .locator("[data-initials]")
    .dispatchEvent("drop", { dataTransfer: await transferOf(page, await solid("png")) });
  await expect(status(page)).toHaveText("Not saved yet.");
});

test("the preview stays until the saved image has loaded, and Reset clears an error", async ({
  page,
  api,
}) => {
  await api("PUT", AVATAR, await solid("jpeg", { width: 20 }));
  await visit(page, "/settings");
  await choosePhoto(page);
  const release = await holdRequests(page, /\/avatar\?/);
  await button(page, "Save avatar").click();
  await expect(statusArea(page)).toHaveText("Saved your photo.");
  await expect(avatar(page).getByAltText(/^Preview/)).toBeVisible();
  release();
  await expect(avatar(page).getByAltText(/^Preview/)).toBeHidden();

  await avatar(page)
    .getByLabel("Choose")
    .setInputFiles(asFile(Buffer.from("text"), "notes.jpg"));
  await expect(avatar(page).getByRole("alert")).toBeVisible();
  await setDemo(page, "Reset", { isAsked: true });
  await expect(status(page)).toHaveText(/^JPEG/);
  await expect(avatar(page).getByRole("alert")).toBeHidden();
});
