import { BUNDLE_ORIGIN } from "../../scripts/lib/bundle.mjs";
import { solid } from "../../test/images";
import { asFile, button, field, link, radio, transferOf } from "../support/app";
import { expect, test } from "../support/fixtures";

for (const name of ["dialog", "popover", "eager dialog"]) {
  test(`a native ${name} that is portalled from a panel works`, async ({ page, openScene }) => {
    await openScene("native-overlays");
    await button(page, "Open panel").click();
    await button(page, `Show ${name}`).click();
    await button(page, `${name} 0`).click();
    await expect(button(page, `${name} 1`)).toBeVisible();
  });
}

test("hand-made toasters stay live, and what is below the panel does not", async ({
  page,
  openScene,
}) => {
  await openScene("toasters");
  await button(page, "Open panel").press("Enter");
  await button(page, "Undo 0").click();
  await expect(button(page, "Undo 1")).toBeVisible();
  await expect(page.locator("p[aria-live]:not([inert])")).toHaveText(["Click-through", "Unplaced"]);
  // Of what shares the panel's z-index, and so is under its backdrop, only a live region stays.
  await expect(page.locator("main .z-50:not([inert])")).toHaveAttribute("aria-live");
});

test("quick clicks on a button that reopens its panel all count", async ({ page, openScene }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openScene("stepper");
  await button(page, "Open stepper").click();
  await button(page, "Step").click({ clickCount: 5 });
  await expect(page.locator("output")).toHaveText("6");
});

test("a panel locks a page whose overflow is !important", async ({ page, openScene }) => {
  await openScene("stepper");
  await page.addStyleTag({ content: "@layer first { html { overflow-y: scroll !important } }" });
  await button(page, "Open stepper").click();
  await expect(page.locator("html")).toHaveCSS("overflow-y", "hidden");
  await page.keyboard.press("Escape");
  await expect(page.locator("html")).toHaveCSS("overflow-y", "scroll");
});

test("an iframe that goes on to another origin shows no error", async ({ page, openScene }) => {
  await openScene("content");
  // A sandboxed response has an origin of its own, as the target of a redirect has.
  const headers = { "Content-Type": "text/html", "Content-Security-Policy": "sandbox" };
  await page.route(`${BUNDLE_ORIGIN}/never`, (route) => route.fulfill({ headers, body: "Paid" }));
  const probed = page.waitForEvent("requestfinished", (request) => request.method() === "HEAD");
  await button(page, "Open never").click();
  await probed;
  await expect(page.frameLocator("iframe").getByText("Paid")).toBeVisible();
  await expect(link(page, "Open in a new tab")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the Enter that opens a dialog does not close it, and the next one does", async ({
  page,
  openScene,
}) => {
  await openScene("on-enter");
  for (const [opener, first] of [
    ["Row", "Close"],
    ["Ask", "Cancel"],
  ]) {
    await field(page, opener).press("Enter");
    await expect(button(page, first)).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(field(page, opener)).toBeFocused();
  }
});

test("a long description scrolls between the title and the buttons", async ({
  page,
  openScene,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openScene("on-enter");
  await field(page, "Ask").press("Enter");
  await expect(page.getByText("Line 1", { exact: true })).toBeInViewport();
  for (const key of ["Shift+Tab", "End"]) await page.keyboard.press(key);
  for (const text of ["Line 60", "Sure?", "Confirm"]) {
    await expect(page.getByText(text)).toBeInViewport({ ratio: 0.9 });
  }
});

test.describe("fields", () => {
  test.beforeEach(({ openScene }) => openScene("choices"));

  test("radios keep their choice through a formAction in the form that they name", async ({
    page,
  }) => {
    await radio(page, "far").check();
    await button(page, "Save 0").click();
    await expect(button(page, "Save 1")).toBeVisible();
    await expect(radio(page, "far")).toBeChecked();
  });

  test("radios keep their choice when another form is reset during their form's action", async ({
    page,
  }) => {
    await radio(page, "chosen").check();
    await button(page, "Send slowly").click();
    await button(page, "Clear another form").click();
    const reset = await page.evaluateHandle(() => ({
      isDone: new Promise((resolve) => addEventListener("reset", () => setTimeout(resolve))),
    }));
    await page.evaluate(() => window.finishAction());
    await reset.evaluate(({ isDone }) => isDone);
    await expect(radio(page, "chosen")).toBeChecked();
  });

  test("radios in a panel reset with the form around it", async ({ page }) => {
    await button(page, "Open fields").click();
    await radio(page, "out").check();
    await button(page, "Reset").click();
    await expect(radio(page, "in")).toBeChecked();
  });

  test("the input's onChange can refuse an image, and a paste works after a radio", async ({
    page,
  }) => {
    const image = await solid("png");
    await radio(page, "far").check();
    await page.getByText("Choose, drop").hover();
    await page.evaluate(
      (clipboardData) => document.dispatchEvent(new ClipboardEvent("paste", { clipboardData })),
      await transferOf(page, image),
    );
    await expect(page.locator("output")).toHaveText("photo.png");

    const input = page.getByLabel("Choose, drop");
    await input.setInputFiles(asFile(image, "no.png"));
    await expect.poll(() => input.evaluate(({ files }) => files[0]?.name)).toBe("photo.webp");
    await expect(input).toHaveAttribute("aria-busy", "false");
    await expect(page.locator("output")).toHaveText("photo.png");
  });
});

test("Tab loops through an iframe in a focus trap", async ({ page, openScene }) => {
  await openScene("framed-trap");
  const inside = button(page.frameLocator("iframe"), "Inside");
  await expect(inside).toBeVisible();
  await expect(button(page, "First")).toBeFocused();
  for (const [key, focused] of [
    ["Tab", button(page, "Second")],
    ["Tab", inside],
    ["Tab", button(page, "First")],
    ["Shift+Tab", page.locator("iframe")],
    ["Tab", inside],
    ["Shift+Tab", button(page, "Second")],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(() => focused.evaluate((node) => node === document.activeElement)).toBe(true);
  }
  await expect(page.locator("main span")).toHaveCount(0);
});

test("a click into a trap's iframe adds nothing to it, and Tab loops only while it traps", async ({
  page,
  openScene,
}) => {
  await openScene("framed-trap");
  const inside = button(page.frameLocator("iframe"), "Inside");
  await inside.click();
  await expect(page.locator("main span")).toHaveCount(0);
  await page.keyboard.press("Tab");
  await expect(button(page, "First")).toBeFocused();
  await page.keyboard.press("Escape");
  await inside.click();
  await page.keyboard.press("Tab");
  await expect(button(page, "After")).toBeFocused();
});

for (const [kind, address] of [
  ["has gone to another page", { srcdoc: "<button>Last</button>" }],
  ["has another origin", { sandbox: "", srcdoc: "<button>Last</button>" }],
  ["holds another iframe", { srcdoc: '<iframe srcdoc="<button>Last</button>"></iframe>' }],
]) {
  test(`Tab loops from a trap's iframe that ${kind}`, async ({ page, openScene }) => {
    await openScene("framed-trap");
    // With no tab stop after the trap, a Tab that nothing catches leaves the page.
    await button(page, "After").evaluate((after) => after.remove());
    const frame = page.frameLocator("iframe");
    await button(frame, "Inside").click();
    await page.locator("iframe").evaluate(async (iframe, attributes) => {
      Object.assign(iframe, attributes);
      await new Promise((resolve) => iframe.addEventListener("load", resolve));
    }, address);
    await button(kind.startsWith("holds") ? frame.frameLocator("iframe") : frame, "Last").click();
    await expect(page.locator("main span:first-child")).toHaveCount(0);
    await page.keyboard.press("Tab");
    await expect(button(page, "First")).toBeFocused();
  });
}

test("a double-click on a button that narrows its panel does not close it", async ({
  page,
  openScene,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openScene("shrinking");
  await button(page, "Open shrinking").press("Enter");
  await button(page, "Narrow").dblclick();
  await expect(page.getByRole("dialog")).toHaveCSS("width", "352px");
  await page.mouse.click(10, 300);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a list that opens from a question's description is not clipped", async ({
  page,
  openScene,
}) => {
  await openScene("list-in-question");
  await button(page, "Ask").press("Enter");
  // Not `click`, which would scroll it into view.
  const { x, y, height } = await button(page, "Spam 0").boundingBox();
  await page.mouse.click(x + 5, y + height / 2);
  await expect(button(page, "Spam 1")).toBeVisible();
});

test("long content scrolls by key from where focus starts", async ({ page, openScene }) => {
  for (const [scene, opener, first, last] of [
    ["long", () => button(page, "Open long"), "Close", "Line 120"],
    ["on-enter", () => field(page, "Ask"), "Cancel", "Line 60"],
  ]) {
    await openScene(scene);
    await opener().press("Enter");
    const top = page.getByText("Line 1", { exact: true });
    for (const key of ["ArrowDown", "PageDown", "End"]) {
      await page.keyboard.press("Home");
      await expect(top).toBeInViewport({ ratio: 1 });
      await page.keyboard.press(key);
      await expect(top).not.toBeInViewport({ ratio: 1 });
    }
    await expect(page.getByText(last)).toBeInViewport();
    await expect(button(page, first)).toBeFocused();
  }
});

test("a print has all of a long panel, and not the page behind it", async ({ page, openScene }) => {
  await openScene("long");
  const countPages = async () => String(await page.pdf()).match(/\/Type \/Page\b/g).length;
  await button(page, "Open long").click();
  expect(await countPages()).toBeGreaterThan(2);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("The page")).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(page.getByText("The page")).toBeVisible();
});

test("in the shadcn recipe, a long description leaves the title and the buttons in view", async ({
  page,
  openScene,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openScene("long-shadcn");
  await button(page, "Ask").click();
  for (const text of ["Sure?", "Cancel", "Confirm"]) {
    await expect(page.getByText(text)).toBeInViewport({ ratio: 1 });
  }
});

test("print styles that hide the panel get the page", async ({ page, openScene }) => {
  await openScene("long");
  await page.getByText("The page").evaluate((text) => (text.id = "report"));
  await button(page, "Open long").click();
  const styles = await page.addStyleTag({ content: "p {}" });
  const setPrintStyles = (css) =>
    styles.evaluate((style, css) => (style.textContent = `@media print { ${css} }`), css);
  const showOnly = (part) => `body * { visibility: hidden } ${part} { visibility: visible }`;

  // A blank page needs no font.
  for (const css of [
    "dialog { display: none }",
    "[data-slot=modal-layer] { display: none }",
    showOnly("#report"),
  ]) {
    await setPrintStyles(css);
    expect(String(await page.pdf()), css).toContain("/FontName");
  }
  await setPrintStyles(showOnly("dialog p"));
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g).length).toBeGreaterThan(2);
});

test("an app's own shortcut gets a key before a panel scrolls for it", async ({
  page,
  openScene,
}) => {
  await openScene("long");
  await button(page, "Open long").press("Enter");
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("keydown", (event) => {
      window.heard.push(event.defaultPrevented);
      event.preventDefault();
    });
  });
  await page.keyboard.press("End");
  expect(await page.evaluate(() => window.heard)).toEqual([false]);
  await expect(page.getByText("Line 1", { exact: true })).toBeInViewport();

  // A key that is only stopped on its way still scrolls.
  await page.evaluate(() => document.addEventListener("keydown", (key) => key.stopPropagation()));
  await page.keyboard.press("End");
  await expect(page.getByText("Line 120")).toBeInViewport();
});

test("a description can scroll itself into view as it mounts", async ({ page, openScene }) => {
  await openScene("scrolled-question");
  await button(page, "Ask").click();
  await expect(page.getByText("Line 70")).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByText("Sure?")).toBeInViewport();
});

test("Tab loops from a trap's iframe that holds a PDF", async ({ page, openScene }) => {
  await openScene("framed-trap");
  await button(page, "After").evaluate((after) => after.remove());
  const inside = button(page.frameLocator("iframe"), "Inside");
  // The headless browser has no PDF viewer. A viewer's document can be read, and it hears no keys.
  await inside.evaluate(() => {
    Object.defineProperty(document, "contentType", { value: "application/pdf" });
    addEventListener("keydown", (event) => event.stopPropagation(), true);
  });
  await inside.click();
  await page.keyboard.press("Tab");
  await expect(button(page, "First")).toBeFocused();
});
