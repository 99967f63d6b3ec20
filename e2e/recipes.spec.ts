// The recipes that need Next's real router. The table's Server Component is slow to answer.
import { solid } from "../test/images";
import {
  asFile,
  asksOnReload,
  button,
  counts,
  field,
  holdRequests,
  idle,
  link,
  radio,
  visit,
} from "./support/app";
import { expect, test } from "./support/fixtures";

const PATH = "/recipes/url-table";
const holdRouter = (page) => holdRequests(page, /url-table\?.*_rsc=/);

test("a search and a filter both apply, when the second comes before the server's answer", async ({
  page,
}) => {
  await visit(page, PATH);
  const release = await holdRouter(page);
  await page.getByRole("searchbox").fill("coffee");
  await page.getByRole("checkbox", { name: "paid" }).check();
  await expect(page.getByRole("table")).toHaveAttribute("aria-busy", "true");
  await expect(page.getByRole("searchbox")).toHaveValue("coffee");
  release();
  await expect(page).toHaveURL(`${PATH}?q=coffee&status=paid`);
  await expect(counts(page)).toHaveText("1–5 of 5");
  await expect(page.getByRole("table")).toHaveAttribute("aria-busy", "false");
});

test("three clicks on Next reach page 4, and the next action builds on Back", async ({ page }) => {
  await visit(page, PATH);
  const release = await holdRouter(page);
  for (let times = 0; times < 3; times++) await button(page, "Next page").click();
  release();
  await expect(counts(page)).toHaveText("16–20 of 50");
  await page.goBack();
  await expect(counts(page)).toHaveText("1–5 of 50");
  await button(page, "Next page").click();
  await expect(page).toHaveURL(`${PATH}?page=2`);
});

test("a page past the end is replaced, so Back leaves", async ({ page }) => {
  await visit(page, "/settings");
  await visit(page, `${PATH}?page=99`);
  await expect(page).toHaveURL(`${PATH}?page=10`);
  await page.goBack();
  await expect(page).toHaveURL("/settings");
});

test("a page that fails offers Retry, which works once the backend does", async ({ page }) => {
  await visit(page, PATH);
  await radio(page, "Fails in part").check();
  await expect(page).toHaveURL(`${PATH}?backend=partial`);
  await idle(page);
  await button(page, "Next page").click();
  await button(page, "Retry").click();
  await expect(page.getByRole("main").getByRole("alert")).toHaveText(
    "The orders could not be loaded.",
  );
  await radio(page, "Normal").check();
  await button(page, "Retry").click();
  await expect(counts(page)).toHaveText("6–10 of 50");
});

test("a form with unsaved changes asks before a link and before a reload", async ({ page }) => {
  await visit(page, "/recipes/unsaved-changes");
  await field(page, "Note").click();
  await page.keyboard.type("Draft");
  expect(await asksOnReload(page)).toBe(true);
  await link(page, "Back to the dashboard").click();
  await button(page, "Stay").click();
  await expect(field(page, "Note")).toHaveValue("Draft");
  await link(page, "Back to the dashboard").click();
  await button(page, "Leave").click();
  await expect(page).toHaveURL("/");
  expect(await asksOnReload(page)).toBe(false);
});

test("React Router keeps a table and its drawer in the address that it draws", async ({ page }) => {
  const address = page.getByLabel("The demo’s address");
  await visit(page, "/recipes/react-router?page=2");
  await expect(page.getByText("6–10 of 50")).toBeVisible();
  await button(page, "Next page").click({ clickCount: 3 });
  await page.getByRole("link", { name: "Coffee 21" }).click();
  await expect(address).toHaveText(/page=5&order=21$/);
  await button(page, "Close").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Back").click();
  await expect(page.getByRole("dialog", { name: "Order 21" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(link(page, "Coffee 21")).toBeFocused();

  // Next's own links do not move it.
  await page.getByRole("navigation", { name: "Recipes" }).locator("[aria-current]").click();
  await expect(page).toHaveURL("/recipes/react-router");
  await expect(address).toHaveText(/page=5$/);
  await expect(page.getByText("21–25 of 50")).toBeVisible();

  await visit(page, "/recipes/react-router?page=5&order=44");
  await expect(page.getByRole("dialog", { name: "Order 44" })).toContainText("Croissant 44");

  // The drawer leaves Back in reach, and a reload keeps the view.
  await button(page, "Next page").click();
  await link(page, "Coffee 26").click();
  await button(page, "Back").click();
  await expect(page.getByRole("dialog")).toHaveAccessibleName("Order 44");
  await button(page, "Close").click();
  await expect(page).toHaveURL(/\?page=6$/);
  await visit(page);
  await expect(page.getByText("26–30 of 50")).toBeVisible();
});

test("React Hook Form shows both a refused file and that the form was sent", async ({ page }) => {
  await visit(page, "/recipes/hook-form");
  const demo = page.getByRole("group", { name: "Running example" });
  await demo.getByLabel("Choose, drop").setInputFiles(asFile(await solid("png")));
  await expect(demo.getByRole("img")).toBeVisible();
  await demo.getByRole("radio", { name: "Used" }).check();
  await button(demo, "Send").click();
  await demo.getByLabel("Choose, drop").setInputFiles(asFile(Buffer.from("text"), "bad.png"));
  await expect(demo.getByRole("alert")).toContainText("bad.png");
  await button(demo, "Send").click();
  await expect(demo.getByRole("status")).toHaveText("Sent again: Used, photo.webp");
  await expect(demo.getByRole("alert")).toBeVisible();
});
