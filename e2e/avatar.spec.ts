import { solid } from "../test/images";
import {
  asFile,
  button,
  card,
  holdRequests,
  navigate,
  question,
  setDemo,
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
  await expect(status(page)).toHaveText("Avatar saved.");

  await button(page, "Remove avatar").click();
  await button(question(page), "Remove").click();
  await expect(question(page)).toBeHidden();
  await navigate(page, "Settings");
  await expect(status(page)).toHaveText("Avatar removed.");
  await setDemo(page, "Reset");
  await expect(status(page)).toHaveText(/^JPEG/);

  await choosePhoto(page);
  await button(page, "Save avatar").click();
  await expect(status(page)).toHaveText("Avatar saved.");
  await setDemo(page, "Reset", { isAsked: true });
  await expect(status(page)).toHaveText(/^JPEG/);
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
  await expect(status(page)).toHaveText("Avatar removed.");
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
