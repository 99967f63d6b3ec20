// The address and the page agree, whatever arrives late.
import { readFileSync } from "node:fs";
import {
  accountButton,
  button,
  card,
  counts,
  editForm,
  editPanel,
  field,
  holdRequests,
  idle,
  link,
  navigate,
  notice,
  rows,
  search,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const heading = (page) => page.getByRole("heading", { level: 1 });
const firstWay = (page) => page.getByRole("combobox", { name: "First way" });
const mainLink = (page, name) => link(page.getByRole("navigation", { name: "Main" }), name);

const WAYS = ["plain-props", "compound", "store"];
const PAGES = {
  "/users": {
    change: (page) => button(page, "Next page").click(),
    query: (step) => `?page=${step + 2}`,
    expectFirstView: (page) => expect(counts(page)).toHaveText("11–20 of 250"),
  },
  "/compare": {
    change: (page, step) => firstWay(page).selectOption(WAYS[step]),
    query: (step) => `?a=${WAYS[step]}&b=element`,
    expectFirstView: (page) => expect(firstWay(page)).toHaveValue(WAYS[0]),
  },
};

for (const [path, { change, query, expectFirstView }] of Object.entries(PAGES)) {
  test(`on ${path}, Back after a reload shows the page and view of the address`, async ({
    page,
  }) => {
    await visit(page, path);
    for (const step of [0, 1, 2]) {
      await change(page, step);
      await expect(page).toHaveURL(path + query(step));
    }
    await visit(page);
    for (const step of [1, 0]) {
      await page.goBack();
      await expect(page).toHaveURL(path + query(step));
    }
    await expectFirstView(page);
    await navigate(page, "Settings");
    await page.goBack();
    await expect(page).toHaveURL(path + query(0));
    await expect(heading(page)).not.toHaveText("Settings");
    await expectFirstView(page);
  });
}

test("a link that is clicked right after paging or searching wins", async ({ page }) => {
  await page.clock.install();
  await visit(page, "/users");
  for (const act of [
    () => button(page, "Next page").click({ clickCount: 3 }),
    () => search(page).pressSequentially("ana"),
  ]) {
    await act();
    await mainLink(page, "Settings").click();
    await expect(heading(page)).toHaveText("Settings");
    await page.clock.runFor(2000);
    await expect(page).toHaveURL("/settings");
    await page.goBack();
    await expect(heading(page)).toHaveText("Users");
  }
  await expect(search(page)).toHaveValue("ana");
});

test("a link on its way is not undone by a debounced search, or by a page's correction", async ({
  page,
  api,
}) => {
  await api("PUT", "/api/demo", { network: "slow" });
  await page.clock.install();
  const releaseRows = await holdRequests(page, "**/api/users?*");
  const releaseLink = await holdRequests(page, /\/settings.*_rsc=/);
  await visit(page, "/users?page=99");
  await search(page).focus();
  // A tap on an iPhone follows a link without taking focus from the search box.
  await mainLink(page, "Settings").dispatchEvent("click");
  releaseRows();
  await expect(page.getByText("of 25", { exact: false }).first()).toBeVisible();
  await search(page).fill("bo");
  await page.clock.runFor(2000);
  await idle(page);
  releaseLink();
  await expect(heading(page)).toHaveText("Settings");
  await expect(page).toHaveURL("/settings");
});

test("Back to another view of /users closes the panels, and keeps the draft", async ({ page }) => {
  await visit(page, "/users");
  await button(page, "Name").click();
  await expect(counts(page)).toContainText("sorted by Name");
  await expect(rows(page).first()).not.toContainText("Chidi");
  await rows(page).first().getByRole("button").first().click();
  await button(page, "Edit user").click();
  await field(editForm(page), "Bio").fill("A draft");
  await page.goBack();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(editPanel(page).or(page.locator("iframe"))).toHaveCount(0);
  await button(notice(page), "Continue editing").click();
  await expect(field(editForm(page), "Bio")).toHaveValue("A draft");
});

test("after a new build has removed a page's scripts, Try again reloads", async ({
  page,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  allowError(/Failed to load chunk/);
  const releasePrefetches = await holdRequests(page, /_rsc=/);
  await visit(page, "/hooks");
  // The old tab's requests for scripts fail until it has been reloaded.
  let isReloaded = false;
  page.on("request", (request) => (isReloaded ||= request.isNavigationRequest()));
  await page.route("**/_next/static/**/*.js*", (route) =>
    isReloaded ? route.fallback() : route.fulfill({ status: 404 }),
  );
  releasePrefetches();
  await mainLink(page, "Settings").click();
  await button(page, "Try again").click();
  await expect(field(card(page, "Profile"), "First name")).toHaveValue("Alice");
});

test("each search that ends with Enter is a step in the history", async ({ page }) => {
  await visit(page, "/users");
  for (const name of ["silva", "okafor"]) {
    await search(page).fill(name);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(`/users?q=${name}`);
  }
  await page.goBack();
  await expect(search(page)).toHaveValue("silva");
});

test("text that was still debounced when its page was left is not there on return", async ({
  page,
}) => {
  await visit(page, "/users");
  for (const how of ["click", "dispatchEvent"]) {
    await search(page).fill("silva");
    await (how === "click"
      ? mainLink(page, "Settings").click()
      : mainLink(page, "Settings").dispatchEvent("click"));
    await expect(heading(page)).toHaveText("Settings");
    await navigate(page, "Users");
    await expect(search(page)).toHaveValue("");
    await expect(counts(page)).toHaveText("1–10 of 250");
  }
});

test("a sort and a page size that change before the next render both apply", async ({ page }) => {
  await visit(page, "/users?page=9");
  await button(page, "Name").evaluate((sort) => {
    const size = [...document.querySelectorAll("select")].at(-1);
    sort.click();
    size.value = "25";
    size.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(counts(page)).toHaveText("1–25 of 250, sorted by Name, ascending");
});

test("a search does not wait for a link to the address that is showing", async ({ page }) => {
  await visit(page, "/users?q=alice.smith%40example.com");
  await holdRequests(page, /_rsc=/);
  await accountButton(page).click();
  await link(page, "Find me in the directory").click();
  await search(page).fill("");
  await expect(counts(page)).toHaveText("1–10 of 250");
});

test("after a sort has failed, an export has the order on screen", async ({ page, allowError }) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/users");
  await page.getByRole("checkbox", { name: /^Select all/ }).check();
  await page.route("**/api/users?*", (route) => route.abort());
  await button(page, "Name").click();
  await expect(page.getByText("from your earlier view")).toBeVisible();
  const download = page.waitForEvent("download");
  await button(page, "Export CSV").click();
  const lines = readFileSync(await (await download).path(), "utf8").split("\n");
  expect(lines[1]).toContain("Chidi Adeyemi");
});
