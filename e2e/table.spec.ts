import {
  button,
  card,
  counts,
  editForm,
  field,
  holdRequests,
  navigate,
  recordApiCalls,
  rows,
  search,
  setDemo,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const names = (page) => rows(page).locator("td:nth-child(2)").allTextContents();
const directory = async (api) => (await (await api("GET", "/api/users")).json()).items;

test("the dashboard's table filters, sorts, pages and counts truly", async ({ page, api }) => {
  const users = await directory(api);
  const finance = users
    .filter(({ department }) => department === "Finance")
    .map(({ name }) => name);
  finance.sort(new Intl.Collator("en").compare);
  await visit(page, "/");
  await expect(
    card(page, "Headcount by department").getByRole("row", { name: /Finance/ }),
  ).toHaveText(`Finance${finance.length}`);

  await button(page, "Next page").click();
  await expect(counts(page)).toHaveText("6–10 of 250");
  await search(page).fill(" FINANCE ");
  await expect(counts(page)).toHaveText(`1–5 of ${finance.length} (filtered from 250)`);

  await page.getByLabel("Rows per page").selectOption("25");
  await button(page, "Name").click();
  await expect.poll(() => names(page)).toEqual(finance);
  await button(page, "Name").click();
  await expect.poll(() => names(page)).toEqual(finance.toReversed());
  await expect(counts(page)).toContainText("sorted by Name, descending");

  await search(page).fill("(*\\");
  await expect(counts(page)).toContainText("0–0 of 0");
  await button(page, "Clear search").click();
  await expect(counts(page)).toContainText("1–25 of 250");
});

test("on /users, a reload, a link and Back restore the view", async ({ page, context }) => {
  await visit(page, "/users");
  await search(page).pressSequentially("engineer");
  await expect(page).toHaveURL(/q=engineer$/);
  await button(page, "Email").click();
  await expect(page).toHaveURL(/sort=email/);
  await button(page, "Email").click();
  await page.getByLabel("Rows per page").selectOption("25");
  await expect(page).toHaveURL(/dir=desc.*size=25/);
  await button(page, "Next page").click();
  await expect(page).toHaveURL(/page=2/);
  await expect(counts(page)).toContainText("26–50");
  const shown = await names(page);

  const other = await context.newPage();
  await visit(other, page.url());
  await visit(page);
  for (const each of [page, other]) {
    expect(await names(each)).toEqual(shown);
    await expect(search(each)).toHaveValue("engineer");
  }
  await navigate(page, "Settings");
  await page.goBack();
  await expect.poll(() => names(page)).toEqual(shown);
  await page.goBack();
  await expect(counts(page)).toContainText("1–25");
});

test("a whole search is one step back", async ({ page }) => {
  await visit(page, "/users");
  for (const text of ["a", "an", "ana"]) {
    await search(page).press(text.at(-1));
    await expect(page).toHaveURL(`/users?q=${text}`);
  }
  await page.goBack();
  await expect(search(page)).toHaveValue("");
  await expect(counts(page)).toHaveText("1–10 of 250");
});

test("a nonsense URL shows a sensible table", async ({ page }) => {
  const views = {
    "page=999": "241–250",
    "page=abc": "1–10",
    "page=-3": "1–10",
    "sort=nope&dir=up": "1–10",
    "size=-1": "1–10",
    "size=7": "1–7",
    "size=99999": "1–100",
  };
  for (const [query, range] of Object.entries(views)) {
    await page.goto(`/users?${query}`);
    await expect(counts(page)).toHaveText(`${range} of 250`);
  }
});

test("what is typed before the scripts arrive is searched for", async ({ page }) => {
  const release = await holdRequests(page, "**/*.js*");
  await page.goto("/users", { waitUntil: "commit" });
  await search(page).pressSequentially("alice.smith");
  release();
  await expect(counts(page)).toContainText("1–1 of 1");
  await expect(page).toHaveURL("/users?q=alice.smith");
});

test("the search box does not break an IME composition", async ({ page, context }) => {
  await visit(page, "/users");
  await search(page).focus();
  const devtools = await context.newCDPSession(page);
  for (const text of ["や", "やま", "やまだ"]) {
    await devtools.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(page).toHaveURL((url) => url.searchParams.get("q") === text);
  }
  await devtools.send("Input.insertText", { text: "山田" });
  await expect(search(page)).toHaveValue("山田");
});

for (const path of ["/", "/users"]) {
  test(`on ${path}, a selection outlasts a new network, but not a new directory`, async ({
    page,
    allowError,
  }) => {
    allowError(/status of 404/);
    await visit(page, path);
    await rows(page).first().getByRole("checkbox").check();
    for (const network of ["Empty", "Normal"]) await setDemo(page, network);
    await expect(rows(page).first().getByRole("checkbox")).toBeChecked();
    await setDemo(page, "10,000");
    await expect(rows(page).first().getByRole("checkbox")).not.toBeChecked();
  });
}

test("at 320 px, every column can be sorted and every name read", async ({ page, api }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await visit(page, "/");
  const sortBy = page.getByRole("combobox", { name: "Sort by" });
  for (const sort of ["name", "department", "jobTitle", "startDate", "email"]) {
    await sortBy.selectOption(sort);
    await button(page, "Sort descending").click();
    const { items } = await (await api("GET", `/api/users?sort=${sort}&dir=desc&limit=5`)).json();
    await expect.poll(() => names(page)).toEqual(items.map(({ name }) => name));
    const isCut = (all) => all.some((each) => each.scrollWidth > each.clientWidth);
    expect(await rows(page).locator("button").evaluateAll(isCut)).toBe(false);
  }
  const underName = await rows(page)
    .first()
    .locator("[data-detail]")
    .evaluate((name) => {
      const { display, content } = getComputedStyle(name, "::after");
      return `${display} ${content}`;
    });
  expect(underName).toMatch(/^block .*@example/);
});

test.describe("with 100,000 users", () => {
  test.beforeEach(({ api }) => api("PUT", "/api/demo", { size: 100_000 }));

  test("the first rows show at once, and a failed chunk is retried alone", async ({
    page,
    allowError,
  }) => {
    allowError(FAILED_REQUEST);
    const calls = recordApiCalls(page);
    await page.route(/offset=20250/, (route) => route.abort());
    const release = await holdRequests(page, /offset=250&/);
    await visit(page, "/");
    await page.getByLabel("Rows per page").selectOption("10");
    await expect(counts(page)).toHaveText("1–10 of 250 so far");
    await expect(page.getByRole("progressbar")).toHaveAttribute("value", "250");
    await expect(page.getByText("Counts are partial")).toBeVisible();

    release();
    await expect(button(page, "Retry")).toBeVisible();
    await expect(counts(page)).toHaveText("1–10 of 20,250 so far");
    await page.unroute(/offset=20250/);
    await button(page, "Retry").click();
    await expect(counts(page)).toHaveText("1–10 of 100,000", { timeout: 60_000 });
    await expect(page.getByRole("progressbar")).toBeHidden();
    const others = calls.filter((call) => call.includes("offset") && !call.includes("=20250"));
    expect([others.length, new Set(others).size]).toEqual([10, 10]);
  });

  test("every keystroke is kept, and a save downloads nothing again", async ({ page }) => {
    await visit(page, "/users?sort=email");
    await search(page).pressSequentially("silva ana engineering");
    await expect(page).toHaveURL(/q=silva\+ana\+engineering/);
    await expect(search(page)).toHaveValue("silva ana engineering");
    await expect(counts(page)).toContainText("filtered from 100,000", { timeout: 60_000 });

    const calls = recordApiCalls(page);
    await rows(page).first().getByRole("button", { name: /^Edit/ }).click();
    await field(editForm(page), "Job title").fill("Juggler");
    await button(editForm(page), "Save").click();
    await expect(rows(page).first()).toContainText("Juggler");
    expect(calls.filter((call) => call.includes("offset"))).toEqual([]);
  });
});
