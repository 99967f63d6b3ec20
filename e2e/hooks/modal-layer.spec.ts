import { button, field, idle, link } from "../support/app";
import { expect, FAILED_REQUEST, test } from "../support/fixtures";

const dialog = (page, name) => page.getByRole("dialog", { name, exact: true });
const boxes = (page) =>
  Promise.all(["Sticky", "Fixed"].map((text) => page.getByText(text).boundingBox()));
const textLeft = (page) =>
  page.getByText("Sticky").evaluate((node) => {
    const range = new Range();
    range.selectNodeContents(node);
    return range.getBoundingClientRect().left;
  });

test.describe("in a panel", () => {
  test.beforeEach(({ openScene }) => openScene("lists"));

  test("Radix and Base UI lists work by mouse and keys, and Escape closes only them", async ({
    page,
  }) => {
    await page.evaluate(() => scrollTo(0, 500));
    const before = [await boxes(page), await textLeft(page)];
    await button(page, "Open lists").click();
    const panel = page.locator("dialog[open]");
    const item = (name) =>
      page.getByRole("option", { name }).or(page.getByRole("menuitem", { name }));

    for (const name of ["Radix select", "Radix menu", "Base select"]) {
      const trigger = panel.getByText(name);
      await trigger.click();
      await expect(item("Pear")).toBeVisible();
      expect([await boxes(page), await textLeft(page)], name).toEqual(before);
      await item("Pear").click();
      await expect(panel.locator("output")).toHaveText("Pear");
      await expect(trigger).toBeFocused();

      await page.keyboard.press("Enter");
      await expect(item(/./).and(page.locator(":focus"))).toBeVisible();
      await page.keyboard.press("Home");
      await expect(item("Apple")).toBeFocused();
      await page.keyboard.press("Enter");
      await expect(panel.locator("output")).toHaveText("Apple");

      for (const dismiss of [
        () => page.keyboard.press("Escape"),
        () => page.mouse.click(300, 300),
      ]) {
        await trigger.click();
        await expect(page.locator(":is([role=listbox], [role=menu]):focus-within")).toBeVisible();
        await idle(page);
        await dismiss();
        await expect(item("Pear")).toBeHidden();
        await expect(panel, `${name}: ${dismiss}`).toBeVisible();
      }
    }
    await page.keyboard.press("Escape");
    await expect(button(page, "Open lists")).toBeFocused();
  });

  test("a toast is announced, and its action works by mouse and by Tab", async ({ page }) => {
    await button(page, "Open lists").click();
    await button(page, "Toast").click();
    await expect(page.locator("[aria-live]:not([inert], [inert] *)")).toContainText("Archived");
    await page.keyboard.press("Tab");
    await expect(button(page, "Undo")).toBeFocused();
    await button(page, "Undo").click();
    await expect(dialog(page, "lists").getByRole("status")).toHaveText("Undone");
    await expect(page.locator("[inert] button").getByText("Open lists")).toBeAttached();
  });
});

for (const css of [
  "",
  "body { overflow-x: hidden }",
  "body { overflow-x: hidden } html, body { height: 100% }",
  "html { overflow-y: scroll }",
]) {
  test(`nothing moves behind a panel, with the styles "${css}"`, async ({ page, openScene }) => {
    await openScene("lists");
    await page.addStyleTag({ content: `${css} p {}` });
    await page.evaluate(() => scrollTo(0, 500));
    const read = async () => [
      await boxes(page),
      await textLeft(page),
      await page.evaluate(() => scrollY),
    ];
    const before = await read();
    await button(page, "Open lists").click();
    await page.mouse.move(300, 300);
    await page.mouse.wheel(0, 300);
    expect(await read()).toEqual(before);
    await page.keyboard.press("Escape");
    expect(await read()).toEqual(before);
  });
}

test("from a menu item, focus returns to the menu's button, and nothing shifts", async ({
  page,
  openScene,
}) => {
  await openScene("lists");
  const left = await textLeft(page);
  await button(page, "Radix menu").click();
  await page.getByRole("menuitem", { name: "Pear" }).click();
  await expect(button(dialog(page, "Pear"), "Close")).toBeFocused();
  await expect.poll(() => textLeft(page)).toBe(left);
  await page.keyboard.press("Escape");
  await expect(button(page, "Radix menu")).toBeFocused();
  await expect(page.locator("body")).toHaveCSS("pointer-events", "auto");
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
});

test("over a focus box, the panel has Tab and Escape, and then the box again", async ({
  page,
  openScene,
}) => {
  await openScene("lists");
  await button(page, "Show box").click();
  await button(page, "Open beside").click();
  for (const [key, focused] of [
    ["Tab", field(page, "Note")],
    ["Tab", button(page, "Close")],
    ["Shift+Tab", field(page, "Note")],
    ["Escape", button(page, "Open beside")],
    ["Tab", button(page, "Open beside")],
    ["Escape", button(page, "Show box")],
  ]) {
    await page.keyboard.press(key);
    await expect(focused).toBeFocused();
  }
});

for (const name of ["Radix", "Base UI", "Native"]) {
  test(`inside a ${name} modal, a panel and a question leave it open`, async ({
    page,
    openScene,
  }) => {
    await openScene("modals");
    await button(page, name).click();
    const outer = dialog(page, name);
    for (const close of [
      () => page.keyboard.press("Escape"),
      () => button(page, "Close").click(),
      () => page.mouse.click(20, 700),
    ]) {
      await button(outer, "Open inside").click();
      await expect(button(page, "Close")).toBeFocused();
      await expect.poll(() => dialog(page, "inside").boundingBox()).toMatchObject({ x: 768, y: 0 });
      await page.mouse.move(1000, 300);
      await page.mouse.wheel(0, 200);
      await expect(page.getByText("Long").locator("..")).toHaveJSProperty("scrollTop", 200);
      await close();
      await expect(button(outer, "Open inside")).toBeFocused();
    }
    for (const [answer, expected] of [
      [() => button(page, "Confirm").click(), "true"],
      [() => page.keyboard.press("Escape"), "false"],
    ]) {
      await button(outer, "Ask").click();
      await expect(button(page, "Cancel")).toBeFocused();
      await answer();
      await expect(outer.getByRole("status")).toHaveText(expected);
      await expect(button(outer, "Ask")).toBeFocused();
    }
    await page.keyboard.press("Escape");
    await expect(outer).toBeHidden();
  });
}

test.describe("a panel's content", () => {
  test.beforeEach(({ openScene }) => openScene("content"));

  test("can focus and measure itself on mount, and close it by a dialog form", async ({ page }) => {
    await button(page, "Open focused").click();
    await expect(field(page, "Name")).toBeFocused();
    await expect(page.getByText("Measured")).toHaveAttribute("data-width", "471");
    await button(page, "Done").click();
    await expect(page.getByText("Measured")).toBeHidden();
    await expect(button(page, "Open focused")).toBeFocused();
  });

  test("has the direction, language and theme of its place", async ({ page }) => {
    await button(page, "Open themed").click();
    const panel = dialog(page, "themed").and(page.locator(":lang(ar)"));
    await expect(panel).toHaveCSS("background-color", "rgb(1, 2, 3)");
    await expect.poll(() => panel.boundingBox()).toEqual({ x: 0, y: 0, width: 512, height: 800 });
    await page
      .locator("main [dir]")
      .evaluate(({ style }) => style.setProperty("--background", "red"));
    await expect(panel).toHaveCSS("background-color", "rgb(255, 0, 0)");
  });

  test("stays while it slides out, and is fresh when reopened at once", async ({ page }) => {
    await page.addStyleTag({
      content: "dialog:not([open]) { transition-duration: 1000s !important }",
    });
    await button(page, "Open order").click();
    await field(page, "Note").fill("Old");
    // A panel that closes before its first frame has not come in, and so has no way to slide out.
    await expect(field(page, "Note")).toBeInViewport({ ratio: 1 });
    await page.keyboard.press("Escape");
    await expect(page.getByText("Order 7")).toBeVisible();
    await expect(page.getByLabel("Note")).toHaveValue("Old");
    await page.keyboard.press("Enter");
    await expect(field(page, "Note")).toHaveValue("");

    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.addStyleTag({ content: "dialog:not([open]) { transition-property: none }" });
    await page.keyboard.press("Escape");
    await expect(page.getByLabel("Note")).toHaveCount(0);
  });

  test("closing two panels at once returns focus to the first opener", async ({ page }) => {
    for (const name of ["Open first", "Open second", "Both"]) await button(page, name).click();
    await expect(button(page, "Open first")).toBeFocused();
  });

  test("a frame that is slow to load is usable, and has a link to itself", async ({ page }) => {
    await page.route("**/never", () => {});
    await button(page, "Open slow image").click();
    await button(page.frameLocator("iframe"), "Usable").click();
    await button(page, "Close").click();
    await button(page, "Open never").click();
    await expect(dialog(page, "never").getByRole("status")).toHaveText("Loading…");
    await expect(link(page, "Open in a new tab")).toHaveAttribute("href", "/never");
  });
});

test("in a shadow root, focus comes back and stops the carousel", async ({ page, openScene }) => {
  await openScene("shadow");
  await button(page, "Open shadowed").press("Enter");
  await expect(dialog(page, "shadowed")).toHaveCSS("position", "fixed");
  await expect(button(page, "Close")).toBeFocused();
  for (const [key, focused] of [
    ["Tab", "Close"],
    ["Escape", "Open shadowed"],
    ["Tab", "Stopped"],
    ["Tab", "Show box"],
    ["Enter", "Hide box"],
    ["Tab", "Hide box"],
    ["Enter", "Show box"],
  ]) {
    await page.keyboard.press(key);
    await expect(button(page, focused)).toBeFocused();
  }
});

test("a sidebar, and content that loads later, are inert behind a panel", async ({
  page,
  openScene,
}) => {
  await openScene("late-page");
  await button(page, "Open panel").click();
  await page.evaluate(() => window.finishLoading());
  for (const name of [
    "In the sidebar",
    "In the chat",
    "Late above",
    "Late below",
    "Late and fixed",
  ]) {
    await page.getByText(name).focus();
    await expect(button(page, "Close"), name).toBeFocused();
  }
  await page.keyboard.press("Escape");
  await expect(page.locator("body > [inert]")).toHaveCount(0);
});

test("a double-click opens a panel and leaves it open", async ({ page, openScene }) => {
  await openScene("content");
  await button(page, "Open order").dblclick();
  await expect(button(dialog(page, "Order 7"), "Close")).toBeFocused();
  await page.mouse.click(100, 400);
  await expect(dialog(page, "Order 7")).toBeHidden();
});

test("the backdrop takes a class for ::backdrop, and a rule for its slot", async ({
  page,
  openScene,
}) => {
  await openScene("content");
  const backdrop = page.locator("[data-slot=modal-backdrop]");
  await button(page, "Open tinted").click();
  await expect(backdrop).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(backdrop).toHaveCSS("backdrop-filter", "blur(8px)");
  await page.addStyleTag({ content: "[data-slot=modal-backdrop] { background: red }" });
  await expect(backdrop).toHaveCSS("background-color", "rgb(255, 0, 0)");
});

test("a frame whose connection drops gets a message and a link", async ({
  page,
  openScene,
  allowError,
}) => {
  allowError(FAILED_REQUEST);
  await openScene("content");
  await page.route("**/never", (route) => route.abort("connectionreset"));
  await button(page, "Open never").click();
  await expect(page.getByRole("alert")).toHaveText("The page could not be loaded here.");
  await expect(link(page, "Open in a new tab")).toBeVisible();
});
