import { solid } from "../../test/images";
import { asFile, button, field, transferOf } from "../support/app";
import { expect, test } from "../support/fixtures";

const dialog = (page, name) => page.getByRole("dialog", { name, exact: true });

test.describe("beside React Aria", () => {
  test.beforeEach(({ openScene }) => openScene("react-aria"));

  test("a question and a panel work above its modal, and leave it open", async ({ page }) => {
    await button(page, "React Aria").click();
    const outer = dialog(page, "React Aria");
    for (const [answer, expected] of [
      [() => button(page, "Confirm").click(), "true"],
      [() => page.keyboard.press("Escape"), "false"],
    ]) {
      await button(outer, "Ask").click();
      await expect(button(page, "Cancel")).toBeFocused();
      await page.keyboard.press("Tab");
      await expect(button(page, "Confirm")).toBeFocused();
      await answer();
      await expect(outer.getByRole("status")).toHaveText(expected);
      await expect(button(outer, "Ask")).toBeFocused();
    }
    await button(outer, "Open inside").click();
    await button(page, "Close").click();
    await expect(button(outer, "Open inside")).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(page.locator("body > [inert]")).toHaveCount(0);
  });

  test("the page stays inert after its combobox has been used in a panel", async ({ page }) => {
    await button(page, "Open panel").click();
    await page.getByRole("combobox").pressSequentially("p");
    await page.getByRole("option", { name: "Pear" }).click();
    await expect(page.getByRole("listbox")).toBeHidden();
    await expect(page.locator("#root")).toHaveAttribute("inert");
    await button(page, "Close").click();
    await expect(page.locator("#root")).not.toHaveAttribute("inert");
  });

  test("the page scrolls after its modal and a panel have closed together", async ({ page }) => {
    for (const name of ["Open panel", "Nested", "Close both"]) await button(page, name).click();
    await expect(page.getByText("Close both")).toHaveCount(0);
    await expect(button(page, "Open panel")).toBeFocused();
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
  });
});

test("a backdrop click closes MUI's Autocomplete, and the next closes the panel", async ({
  page,
  openScene,
}) => {
  await openScene("mui");
  await button(page, "Open panel").click();
  await page.getByRole("combobox").click();
  await expect(page.getByRole("option")).toBeVisible();
  await page.mouse.click(100, 400);
  await expect(page.getByRole("option")).toBeHidden();
  await expect(dialog(page, "panel")).toBeVisible();
  await page.mouse.click(100, 400);
  await expect(button(page, "Open panel")).toBeFocused();
});

test("a focus box lets Radix's popover and dialog, and a web component, have the keys", async ({
  page,
  openScene,
}) => {
  await openScene("box");
  await button(page, "Show box").click();
  for (const name of ["popover", "dialog"]) {
    await button(page, `Radix ${name}`).click();
    await field(page, `In the ${name}`).click();
    await page.keyboard.type("abc");
    await expect(field(page, `In the ${name}`)).toHaveValue("abc");
    await page.keyboard.press("Escape");
    await expect(button(page, `Radix ${name}`)).toBeFocused();
  }
  for (const [key, focused] of [
    ["Tab", field(page, "In the shadow")],
    ["Tab", button(page, "Radix popover")],
    ["Shift+Tab", field(page, "In the shadow")],
    ["Escape", button(page, "Show box")],
  ]) {
    await page.keyboard.press(key);
    await expect(focused).toBeFocused();
  }
});

for (const how of ["picked", "dropped", "pasted"]) {
  test(`React Hook Form's register gets the scaled copy of a ${how} image`, async ({
    page,
    openScene,
  }) => {
    await openScene("hook-form");
    await button(page, "Send").click();
    await expect(page.getByRole("alert")).toHaveText("Add a photo");

    const input = page.getByLabel("Choose, drop or paste");
    const image = await solid("png", { width: 300 });
    const transfer = await transferOf(page, image);
    const paste = (element, clipboardData) =>
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    if (how === "picked") await input.setInputFiles(asFile(image));
    if (how === "dropped") await input.dispatchEvent("drop", { dataTransfer: transfer });
    if (how === "pasted") await input.evaluate(paste, transfer);
    await expect(page.getByRole("img")).toBeVisible();
    await expect(page.getByRole("alert")).toHaveText("");

    // A file that is refused afterwards must not be what the form sends.
    await input.setInputFiles(asFile(Buffer.from("text"), "text.png"));
    await expect(page.getByRole("alert")).toHaveText("unsupported");
    await button(page, "Send").click();
    await expect(page.getByRole("log")).toHaveText("photo.webp 30");
  });
}

test("Escape in a search input closes React Aria's modal around it", async ({
  page,
  openScene,
}) => {
  await openScene("react-aria");
  await button(page, "Find").click();
  await page.getByRole("textbox", { name: "Search" }).fill("tea");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});
