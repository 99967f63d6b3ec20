import { button, idle, radio } from "../support/app";
import { expect, test } from "../support/fixtures";

const dialog = (page, name) => page.getByRole("dialog", { name });

test.describe("a panel", () => {
  test.beforeEach(({ openScene }) => openScene("panels"));

  test("closes one level per Escape, returning focus each time", async ({ page }) => {
    await button(page, "Open outer").click();
    await button(page, "Open inner").click();
    await expect(button(dialog(page, "inner"), "Close")).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(button(page, "Open inner")).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(button(page, "Open outer")).toBeFocused();
  });

  test("closes on a backdrop click, but not on a drag to or from it", async ({ page }) => {
    await button(page, "Open outer").click();
    const toText = () => page.getByText("Some text").hover();
    const toBackdrop = () => page.mouse.move(50, 300);
    for (const [from, to] of [
      [toText, toBackdrop],
      [toBackdrop, toText],
    ]) {
      await from();
      await page.mouse.down();
      await to();
      await page.mouse.up();
      await expect(dialog(page, "outer")).toBeVisible();
    }
    await page.mouse.click(50, 300);
    await expect(dialog(page, "outer")).toBeHidden();
  });

  test("goes on from its own place when its opener has gone", async ({ page }) => {
    await button(page, "Open lone").click();
    await page.keyboard.press("Escape");
    await expect(button(page, "Open lone")).toBeVisible();
    await page.keyboard.press("Tab");
    await expect(button(page, "After")).toBeFocused();
  });

  test("leaves the page behind inert, still and unshifted", async ({ page }) => {
    const behind = page.getByText("After");
    const before = await behind.boundingBox();
    await button(page, "Open outer").click();
    await page.mouse.move(50, 300);
    await page.mouse.wheel(0, 500);
    await behind.focus();
    await expect(behind).not.toBeFocused();
    await expect(page.locator("html")).toHaveCSS("overflow-y", "hidden");
    expect(await behind.boundingBox()).toEqual(before);
  });

  test("obeys its own frame and no other, and adds nothing to the history", async ({ page }) => {
    const historyLength = () => page.evaluate(() => history.length);
    const before = await historyLength();
    await button(page, "Open frame").click();
    await page.evaluate(() => window.setUrl("/framed?again"));
    const done = button(
      dialog(page, "frame").locator('iframe[src$="again"]').contentFrame(),
      "Done",
    );
    await expect(done).toBeVisible();

    const heard = await page.evaluateHandle(() => ({
      message: new Promise((resolve) => addEventListener("message", () => resolve())),
    }));
    await page.getByTitle("Sibling").contentFrame().getByText("Done").dispatchEvent("click");
    await heard.evaluate(({ message }) => message);
    await done.focus();
    await idle(page.frame({ url: /again$/ }));
    await expect(dialog(page, "frame")).toBeVisible();

    await page.keyboard.press("Escape");
    await expect(button(page, "Open frame")).toBeFocused();
    expect(await historyLength()).toBe(before);
  });
});

test("hover follows a late element, holds across its children, and ends with it", async ({
  page,
  openScene,
}) => {
  await openScene("hover");
  await button(page, "Toggle").click();
  for (const text of ["First", "Second", "First"]) await page.getByText(text).hover();
  await expect(page.getByRole("status")).toHaveText("true");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status")).toHaveText("false");
  expect(await page.evaluate(() => window.hovers)).toBe(1);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap is not a hover", async ({ page, openScene }) => {
    await openScene("hover");
    await button(page, "Toggle").tap();
    await page.getByText("First").tap();
    await button(page, "Toggle").tap();
    await expect(page.getByText("First")).toBeHidden();
    expect(await page.evaluate(() => window.hovers)).toBeUndefined();
  });
});

test("nested focus traps hand focus back in turn", async ({ page, openScene }) => {
  await openScene("traps");
  await button(page, "Show outer").click();
  await expect(button(page, "Hide outer")).toBeFocused();
  const steps = [
    ["Shift+Tab", "Show inner"],
    ["Enter", "Hide inner"],
    ["Tab", "Hide inner"],
    ["Escape", "Hide inner"],
    ["Enter", "Show inner"],
    ["Tab", "Hide outer"],
    ["Enter", "Show outer"],
  ];
  for (const [key, focused] of steps) {
    await page.keyboard.press(key);
    await expect(button(page, focused)).toBeFocused();
  }
});

test("in a form, radios keep focus and their choice, and a panel submits nothing", async ({
  page,
  openScene,
}) => {
  await openScene("form");
  const [a, b] = ["A", "B"].map((name) => page.getByRole("radiogroup", { name }));
  await radio(a, "0").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(radio(a, "2")).toBeFocused();

  await button(page, "Open in form").click();
  await button(page, "Close").click();
  await button(page, "Send").click();
  await expect(page.getByRole("status")).toHaveText("1");
  await expect(radio(a, "2")).toBeChecked();
  await expect(radio(b, "0")).toBeChecked();
});

test("a hover ends without a pointerleave, which WebKit can omit", async ({ page, openScene }) => {
  await page.addInitScript(() =>
    addEventListener("pointerleave", (event) => event.stopPropagation(), true),
  );
  await openScene("hover");
  await button(page, "Toggle").click();
  await page.getByText("First").hover();
  await expect(page.getByRole("status")).toHaveText("true");
  await idle(page);
  await page.mouse.move(600, 600);
  await expect(page.getByRole("status")).toHaveText("false");
});
