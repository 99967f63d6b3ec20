// One journey for each of these screens. Their seeded tests are in components/recipes.
import { solid } from "../test/images";
import {
  asFile,
  button,
  demo,
  field,
  holdRequests,
  link,
  navigate,
  question,
  radio,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

test("a list grows by keyboard through a failure and a deleted row, and archives in part", async ({
  page,
}) => {
  await visit(page, "/");
  await navigate(page, "Recipes");
  await link(page.getByRole("article"), "Load more").click();
  const rows = demo(page).getByRole("list", { name: "Tickets" }).getByRole("checkbox");
  await expect(rows).toHaveCount(6);
  await button(page, "Delete a row").click();
  await radio(page, "Fails in part").check();
  await button(page, "Load more").press("Enter");
  await expect(button(page, "Retry")).toBeFocused();
  await expect(rows).toHaveCount(6);
  await page.keyboard.press("Enter");
  await expect(rows.nth(6)).toHaveAccessibleName(/^#34 /);
  await expect(rows.nth(6)).toBeFocused();
  await expect(demo(page)).toContainText("Showing 12 tickets.");

  await page.keyboard.press("Space");
  await rows.nth(8).click({ modifiers: ["Shift"] });
  await button(demo(page), "Archive").click();
  await button(question(page), "Archive").click();
  await expect(demo(page)).toContainText("Archived 2 tickets.");
  await expect(demo(page).getByRole("checkbox", { checked: true })).toHaveAccessibleName(/^#32 /);
});

test("the drawer asks before it drops text, and a late failure stays with its own record", async ({
  page,
}) => {
  await visit(page, "/recipes/next-record");
  const drawer = page.getByRole("dialog");
  const row = (name) => demo(page).getByRole("button", { name: new RegExp(`^${name}`) });
  await row("Ana").click();
  await field(page, "Name").fill("Ana Costa");
  await row("Dana").click();
  await button(question(page), "Keep editing").click();
  await button(drawer, "Save and next").click();
  await expect(drawer).toHaveAccessibleName("Bo Chen");
  await expect(button(drawer, "Save and next")).toBeFocused();

  await radio(page, "Fails in part").check();
  await field(page, "Name").fill("Bo Cheng");
  await page.keyboard.press("Enter");
  await button(drawer, "Next").click();
  await expect(demo(page).getByRole("alert")).toContainText("Bo Chen was not saved.");
  await expect(field(page, "Name")).toHaveValue("Chidi Okafor");
  await button(page, "Review").click();
  await expect(field(page, "Name")).toHaveValue("Bo Cheng");
  await page.keyboard.press("Escape");
  await button(question(page), "Discard").click();
  await expect(row("Bo Chen")).toBeFocused();
  await expect(row("Ana Costa")).toBeVisible();
});

test("images upload for real under their copies' names, with Cancel and Retry", async ({
  page,
  api,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/recipes/several-images");
  const rows = demo(page).getByRole("listitem");
  const photo = async (name, width) => asFile(await solid("png", { width }), name);
  const release = await holdRequests(page, "**/api/uploads");
  await api("PUT", "/api/demo", { failSaves: true });
  await page
    .getByLabel("Choose or drop images")
    .setInputFiles([
      await photo("a.png", 20),
      await photo("b.png", 30),
      await photo("c.png", 40),
      await photo("a.png", 20),
    ]);
  await expect(demo(page)).toContainText("“a.png” is already here.");
  await expect(page.getByRole("progressbar")).toHaveCount(3);
  await button(page, "Cancel b.png").click();
  release();
  await expect(rows).toContainText([/Saves are set to fail/, /Canceled/, /Saves are set to fail/]);

  await api("PUT", "/api/demo", { failSaves: false });
  const answer = page.waitForResponse("**/api/uploads");
  await button(page, "Retry b.png").click();
  expect(await (await answer).json()).toMatchObject({
    name: "b.webp",
    type: "image/webp",
    width: 30,
  });
  await expect(rows.nth(1)).toContainText("Uploaded as b.webp.");
  await button(page, "Remove a.png").dblclick();
  await expect(rows).toContainText(["b.png", "c.png"]);
});
