// The recipes for real backends that need Next's router, its Server Actions or a native dialog.
import { button, field, freezeClock, holdRequests, question, visit } from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

const demo = (page) => page.getByRole("group", { name: "Running example" });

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
