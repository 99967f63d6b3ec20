// The recipes for real backends that need Next's router, its Server Actions or a native dialog.
import {
  button,
  demo,
  field,
  freezeClock,
  holdRequests,
  hydrated,
  question,
  radio,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

test.describe("the cursor table", () => {
  const PATH = "/recipes/cursor-table";
  const payments = (page) => demo(page).locator("tbody tr");

  test("quick clicks skip no page, a link restores it, and the last page keeps focus", async ({
    page,
  }) => {
    await visit(page, `${PATH}?q=silva`);
    await expect(payments(page).first()).toContainText("#1 ");
    await button(page, "Next page").click({ clickCount: 3 });
    await expect(payments(page)).toContainText(["#26 ", "#31 ", "#36 ", "#41 "]);
    await expect(button(page, "Next page")).toBeDisabled();
    await expect(button(page, "Next page")).toBeFocused();

    await visit(page);
    await expect(payments(page).first()).toContainText("#26 ");
    await page.getByRole("searchbox").fill("bo");
    await expect(page).toHaveURL(`${PATH}?q=bo`);
    await expect(payments(page).first()).toContainText("#2 ");
  });

  test("a refund of all that match spares an unchecked row, and other searches", async ({
    page,
  }) => {
    await visit(page, `${PATH}?q=silva&status=paid`);
    await button(page, "Select all that match").click();
    await page.getByLabel("Select payment 6", { exact: true }).uncheck();
    await button(demo(page), "Refund").click();
    await expect(question(page)).toHaveAccessibleName("Refund all payments that match, except 1?");
    await button(question(page), "Refund").click();
    await expect(demo(page)).toContainText("Refunded 7 payments.");
    await expect(payments(page)).toHaveText([/#6 /]);

    await button(page, "Select all that match").click();
    await page.getByRole("searchbox").fill("");
    await expect(payments(page).first()).toContainText("#2 ");
    await expect(button(demo(page), "Refund")).toBeDisabled();
  });

  test("a failed page gets Retry, and a refund that fails in part says which and why", async ({
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await visit(page, PATH);
    await expect(payments(page)).toHaveCount(5);
    await radio(page, "Fails").check();
    await page.getByLabel("Page size").selectOption("10");
    await expect(demo(page).getByRole("alert")).toContainText("busy");
    await radio(page, "Fails in part").check();
    await button(page, "Retry").click();
    await expect(payments(page)).toHaveCount(10);
    const box = demo(page).locator("[data-slot=table-container]");
    expect(await box.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);

    await page.getByLabel("Select all on this page").check();
    await button(demo(page), "Refund").click();
    await button(question(page), "Refund").click();
    await expect(demo(page)).toContainText("Refunded 4 payments.");
    await expect(demo(page)).toContainText("#2 Bo Chen: The bank declined it.");
    await expect(payments(page).getByRole("checkbox", { checked: true })).toHaveCount(5);
  });

  test("a damaged cursor gets its reason, and a way to the first page", async ({ page }) => {
    await visit(page, `${PATH}?q=bo&cursor=nonsense`);
    await expect(demo(page).getByRole("alert")).toContainText("damaged");
    await button(page, "Go to the first page").click();
    await expect(page).toHaveURL(`${PATH}?q=bo`);
    await expect(payments(page).first()).toContainText("#2 ");
  });
});

test.describe("Server Actions", () => {
  const PATH = "/recipes/server-actions";
  const panel = (page) => page.getByRole("dialog");
  test.beforeEach(async ({ page, allowError }) => {
    allowError(FAILED_REQUEST);
    await visit(page, PATH);
  });

  test("under onConfirm, each one runs once and ends as it should", async ({ page }) => {
    let calls = 0;
    page.on("request", (request) => (calls += request.method() === "POST" ? 1 : 0));
    for (const [name, error] of [
      ["Send"],
      ["Void", /already paid/],
      ["Print", "Something went wrong."],
      ["Archive"],
    ]) {
      await button(demo(page), name).click();
      await button(question(page), name).click();
      if (error) {
        await expect(question(page).getByRole("alert")).toHaveText(error);
        await button(question(page), "Cancel").click();
      }
      await expect(question(page)).toBeHidden();
    }
    await expect(demo(page)).toContainText("redirected you");
    // A redirect does not say that the work was done.
    await expect(demo(page)).not.toContainText("Archive:");
    expect(calls).toBe(4);
  });

  test("in a form, a failure keeps the note, and a redirect closes the panel", async ({ page }) => {
    for (const [name, error] of [
      ["Void", /already paid/],
      ["Print", /went wrong/],
      ["Archive"],
      ["Archive"],
    ]) {
      await button(page, `${name} with a note`).click();
      await field(page, "Note").fill("Typed");
      await page.keyboard.press("Enter");
      if (error) {
        await expect(panel(page).getByRole("alert")).toHaveText(error);
        await expect(field(page, "Note")).toHaveValue("Typed");
        await page.keyboard.press("Escape");
      }
      await expect(panel(page)).toBeHidden();
    }
    await expect(demo(page)).toContainText("redirected you");
  });

  test("a note outlasts a 502, an expired session, a deleted invoice and a deploy", async ({
    page,
  }) => {
    const NOTE = "😀".repeat(51);
    const answerOnce = (response) =>
      page.route(`**${PATH}`, (route) => route.fulfill(response), { times: 1 });
    async function send(mode) {
      await radio(page, mode).check();
      await button(page, "Send with a note").click();
      await expect(field(page, "Note")).toHaveValue(NOTE);
      await page.keyboard.press("Enter");
    }
    await page.setViewportSize({ width: 320, height: 500 });
    await button(page, "Send with a note").click();
    await field(page, "Note").fill(NOTE);
    await page.keyboard.press("Escape");

    for (const [mode, words, response] of [
      [
        "Normal",
        /could not be reached/,
        { status: 502, contentType: "text/plain", body: "Bad Gateway" },
      ],
      ["Session expired", /session has expired/],
      ["Invoice deleted", /no longer exists/],
      [
        "Normal",
        /has been updated/,
        { status: 404, headers: { "x-nextjs-action-not-found": "1" } },
      ],
    ]) {
      if (response) await answerOnce(response);
      await send(mode);
      await expect(panel(page).getByRole("alert")).toHaveText(words);
      await page.keyboard.press("Escape");
    }
    await Promise.all([page.waitForEvent("load"), button(demo(page), "Reload").click()]);
    await hydrated(page);
    await send("Normal");
    await expect(page.getByText(`Send: Sent, with the note “${NOTE}”.`)).toBeInViewport({
      ratio: 0.9,
    });
  });

  test("a slow save does not close the panel that was opened after it", async ({ page }) => {
    const release = await holdRequests(page, `**${PATH}`, "POST");
    await button(page, "Send with a note").click();
    await field(page, "Note").fill("First");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await button(page, "Void with a note").click();
    await field(page, "Note").fill("Second");
    release();
    await expect(page.getByText("Send: Sent, with the note “First”.")).toBeVisible();
    await expect(field(page, "Note")).toHaveValue("Second");
  });
});

test("a reason is required, survives a failed request, and cannot be left during one", async ({
  page,
}) => {
  await page.clock.install();
  await visit(page, "/recipes/ask-for-input");
  const dialog = page.getByRole("dialog", { name: "Reject this expense?" });
  await button(page, "Reject the expense").click();
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toHaveText("Give a reason.");
  await field(page, "Reason").fill("No receipt");
  await freezeClock(page);
  for (const key of ["Enter", "Escape", "Escape"]) await page.keyboard.press(key);
  await page.clock.resume();
  await expect(dialog.getByRole("alert")).toContainText("busy");
  await page.keyboard.press("Enter");
  await expect(demo(page)).toContainText("Rejected: No receipt");
  await expect(button(page, "Reject the expense")).toBeFocused();
});
