import { readFile } from "node:fs/promises";
import {
  button,
  card,
  counts,
  editForm,
  field,
  holdRequests,
  link,
  recordApiCalls,
  rows,
  search,
  setDemo,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const departments = (page) => page.getByRole("combobox", { name: "Filter by department" });
const list = async (api, query) => (await api("GET", `/api/users?${query}`)).json();

test("the first HTML holds the linked view of 100,000 users", async ({ page, api }) => {
  await api("PUT", "/api/demo", { size: 100_000 });
  const { items } = await list(api, "sort=email&dir=desc&offset=10&limit=1");
  const path = "/users?sort=email&dir=desc&page=2";
  expect(await (await api("GET", path)).text()).toContain(`>${items[0].email}</td>`);
  expect(await (await api("GET", "/users?page=99999")).text()).toContain("99,991–100,000 of");

  const calls = recordApiCalls(page);
  await visit(page, path);
  await expect(counts(page)).toContainText("11–20 of 100,000");
  expect(calls.filter((call) => call.includes("/users?"))).toEqual([]);
});

test("old rows stay, pending, and a request that is overtaken is aborted", async ({ page }) => {
  await visit(page, "/users");
  const release = await holdRequests(page, /offset=10&/);
  const asked = page.waitForRequest(/offset=10&/);
  await button(page, "Next page").click();
  await asked;
  await expect(page.getByRole("table", { name: "Users" })).toHaveAttribute("aria-busy", "true");
  await expect(counts(page)).toHaveText("1–10 of 250");
  await expect(rows(page)).toHaveCount(10);

  const aborted = page.waitForEvent("requestfailed", (request) => /offset=10&/.test(request.url()));
  await button(page, "Next page").click();
  await aborted;
  release();
  await expect(counts(page)).toHaveText("21–30 of 250");
});

test("a failure keeps the view, and Retry goes on", async ({ page, allowError }) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/users");
  await page.route(/offset=10&/, (route) =>
    route.fulfill({ status: 500, json: { detail: "No." } }),
  );
  await button(page, "Next page").click();
  await expect(button(page, "Retry")).toBeVisible();
  await expect(page.getByText("Page 2 of 25")).toBeVisible();
  await expect(rows(page)).toHaveCount(10);
  await page.unrouteAll();
  await button(page, "Retry").click();
  await expect(counts(page)).toHaveText("11–20 of 250");
});

test("a link past the end is corrected in place, so Back still leaves", async ({ page }) => {
  await visit(page, "/settings");
  await visit(page, `/users?page=${"9".repeat(30)}`);
  await expect(page).toHaveURL("/users?page=25");
  await page.goBack();
  await expect(page).toHaveURL("/settings");
});

test("a bar of the chart leads to its department, also to those with none", async ({
  page,
  api,
}) => {
  await api("PATCH", "/api/users/user-1", { department: "" });
  await visit(page, "/");
  const chart = card(page, "Headcount by department");
  await chart
    .getByRole("row", { name: /^Design/ })
    .locator("[style]")
    .click();
  const { total } = await list(api, "department=Design");
  await expect(page).toHaveURL("/users?department=Design");
  await expect(counts(page)).toHaveText(`1–10 of ${total} (filtered from 250)`);

  await page.goBack();
  await link(chart, "No department").click();
  await expect(counts(page)).toContainText("1–1 of 1 ");
  await departments(page).selectOption("All departments");
  await expect(page).toHaveURL("/users");
  await departments(page).selectOption("No department");
  await expect(page).toHaveURL("/users?department=");
  await expect(counts(page)).toContainText("1–1 of 1 ");
});

for (const path of ["/", "/users"]) {
  test(`${path} keeps its place through a new page size, and shows a new page's top`, async ({
    page,
  }) => {
    await visit(page, path);
    const size = page.getByLabel("Rows per page");
    await size.selectOption("10");
    for (let turn = 0; turn < 5; turn++) await button(page, "Next page").click();
    await expect(counts(page)).toHaveText("51–60 of 250");
    await size.selectOption("25");
    await expect(counts(page)).toHaveText("51–75 of 250");
    await button(page, "Next page").click();
    await expect(counts(page)).toHaveText("76–100 of 250");
    await expect(button(page, "Name")).toBeInViewport();
  });

  test(`${path} exports a selection that has lasted through a filter and a save`, async ({
    page,
  }) => {
    await visit(page, path);
    const box = (row) => rows(page).nth(row).getByRole("checkbox");
    await box(2).click();
    await box(0).click({ modifiers: ["Shift"] });
    await expect(page.getByLabel("Select all")).toBeChecked({ indeterminate: true });

    await search(page).fill("chidi.adeyemi1@ Chidi Adeyemi");
    await expect(rows(page)).toHaveCount(1);
    await rows(page).getByRole("button", { name: /^Edit/ }).click();
    await field(editForm(page), "First name").fill("=1+1");
    await field(editForm(page), "Email").fill("gone@example.com");
    await button(editForm(page), "Save").click();
    await button(page, "Clear search").click();
    await departments(page).selectOption("People");
    await expect(counts(page)).toContainText("filtered from 250");
    // This empties the query cache.
    await setDemo(page, "Slow");
    await expect(page.getByText("3 selected")).toBeVisible();

    const download = page.waitForEvent("download");
    await button(page, "Export CSV").click();
    const lines = (await readFile(await (await download).path(), "utf8")).split("\r\n");
    expect(lines).toHaveLength(5);
    expect(lines[0]).toBe('\ufeff"Name","Email","Department","Job title","Start date"');
    expect(lines[1]).toContain(`"'=1+1 Adeyemi","gone@example.com"`);

    await button(page, "Clear").click();
    await expect(page.getByRole("table", { name: "Users" })).toBeFocused();
    await expect(page.getByText("3 selected")).toBeHidden();
  });
}

test("under a filter that loads or fails, the earlier rows are marked and cannot be selected", async ({
  page,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await visit(page, "/users?size=50");
  await page.route(/api.*department=/, (route) => route.abort());
  const release = await holdRequests(page, /api.*department=/);
  await departments(page).selectOption("Sales");
  await expect(page.getByLabel("Select all")).toBeDisabled();
  await expect(rows(page).first().getByRole("checkbox")).toBeDisabled();

  release();
  await expect(page.getByText("from your earlier view")).toBeInViewport();
  await expect(page.locator("tbody")).toHaveCSS("opacity", "0.55");
  await rows(page).nth(40).scrollIntoViewIfNeeded();
  await expect(button(page, "Retry")).toBeInViewport();
  await page.unrouteAll();
  await button(page, "Retry").press("Enter");
  await expect(page.getByLabel("Select all")).toBeEnabled();
  await expect(card(page, "Directory")).toBeFocused();
});

test("each search is one step in the history, and keeps the page before it", async ({ page }) => {
  await visit(page, "/users");
  for (const text of ["e", "ex"]) {
    await search(page).fill(text);
    await expect(page).toHaveURL(`/users?q=${text}`);
  }
  for (const number of [2, 3]) {
    await button(page, "Next page").click();
    await expect(page).toHaveURL(`/users?q=ex&page=${number}`);
  }
  await search(page).fill("ana");
  await expect(page).toHaveURL("/users?q=ana");
  for (const query of ["?q=ex&page=3", "?q=ex&page=2", "?q=ex", ""]) {
    await page.goBack();
    await expect(page).toHaveURL(`/users${query}`);
  }
});

test("a button that clears a control hands focus to it", async ({ page }) => {
  await visit(page, "/users?q=zzzz&department=Nobody");
  await button(page, "Clear search").press("Enter");
  await expect(search(page)).toBeFocused();
  await button(page, "Show all departments").press("Enter");
  await expect(departments(page)).toBeFocused();
});
