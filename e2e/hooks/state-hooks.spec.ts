import { button, field, idle } from "../support/app";
import { expect, test } from "../support/fixtures";

const question = (page, name) => page.getByRole("alertdialog", { name });
const log = (page) => page.locator("output");

for (const library of ["radix", "base-ui"]) {
  test.describe(`over the dialogs of ${library}`, () => {
    test.beforeEach(({ openScene }) => openScene(`over-${library}`));

    test("the library's own trigger and close buttons work", async ({ page }) => {
      await button(page, "New").click();
      await button(page.getByRole("dialog", { name: "New order" }), "Close").click();
      await expect(page.getByRole("dialog")).toBeHidden();
      await expect(button(page, "New")).toBeFocused();
    });

    test("a form action awaits each, and the content stays for the exit", async ({ page }) => {
      await page.addStyleTag({ content: ":root { --exit: 1000s }" });
      for (const [opener, closer, title, answers] of [
        ["Edit", "Save", "Order 7", "Urgent"],
        ["Send", "Confirm", "Send?", "Urgent,true"],
      ]) {
        await button(page, opener).click();
        if (opener === "Edit") await field(page, "Note").fill("Urgent");
        await button(page, closer).click();
        await expect(log(page)).toHaveText(answers);
        await expect(page.locator(".fades:is([data-state=closed], [data-closed]) h2")).toHaveText(
          title,
        );
        await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
        await expect(page.getByText(title)).toBeHidden();
      }
    });

    test("queued questions get one answer each, even from a double-click", async ({ page }) => {
      await button(page, "Ask three").click();
      await button(question(page, "One"), "Confirm").dblclick();
      await expect(question(page, "Two")).toBeVisible();
      await idle(page);
      await page.keyboard.press("Escape");
      await expect(button(question(page, "Three"), "Cancel")).toBeFocused();
      await button(question(page, "Three"), "Confirm").click();
      await expect(log(page)).toHaveText("true,false,true");
      await expect(page.getByRole("alertdialog")).toBeHidden();
    });

    test("onConfirm runs once for each try, and the question waits for it", async ({ page }) => {
      await button(page, "Run").click();
      await button(page, "Confirm").dblclick();
      await idle(page);
      for (const key of ["Enter", "Escape"]) await page.keyboard.press(key);
      await expect(question(page, "Run?").getByRole("status")).toHaveText("Working…");
      await page.evaluate(() => window.reject(new Error("Busy")));
      await expect(question(page, "Run?").getByRole("status")).toHaveText("Busy");
      await expect(button(page, "Confirm")).toBeFocused();
      await page.keyboard.press("Enter");
      await page.evaluate(() => window.resolve());
      await expect(log(page)).toHaveText("sent,sent,true");
      await expect(page.getByRole("alertdialog")).toBeHidden();
    });

    test("a canClose that asks keeps the dialog until the user confirms", async ({ page }) => {
      await button(page, "Edit").click();
      await field(page, "Note").fill("Draft");
      const escape = () => page.keyboard.press("Escape");
      const cancel = () => button(page, "Cancel").click();
      for (const [dismiss, refuse] of [
        [escape, escape],
        [escape, cancel],
        [() => page.mouse.click(20, 700), cancel],
        [() => button(page, "Close").click(), escape],
      ]) {
        await dismiss();
        await expect(button(question(page, "Discard?"), "Cancel")).toBeFocused();
        await idle(page);
        await refuse();
        await expect(page.getByText("Discard?")).toBeHidden();
        await expect(field(page, "Note")).toHaveValue("Draft");
        await idle(page);
      }
      await escape();
      await button(page, "Confirm").click();
      await expect(log(page)).toHaveText("undefined");
      await expect(page.locator(".fades")).toHaveCount(0);
      await button(page, "New").click();
      await expect(field(page, "Note")).toHaveValue("");
    });
  });
}
