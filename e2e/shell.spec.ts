import {
  accountButton,
  button,
  card,
  freezeClock,
  idle,
  link,
  navigate,
  radio,
  rows,
  slide,
  visit,
} from "./support/app";
import { expect, FAILED_REQUEST, test } from "./support/fixtures";

test.describe("the banner", () => {
  const expectSlide = (page, number) => expect(slide(page)).toHaveAccessibleName(`${number} of 4`);

  /** Lets React finish what the last action began, then moves the frozen clock. */
  async function elapse(page, ms) {
    await idle(page);
    await page.clock.runFor(ms);
  }

  // Reduced motion starts it paused, on the first slide, however long the page took to load.
  test.beforeEach(async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.clock.install();
    await visit(page, "/settings");
    await expect(button(page, "Play")).toBeVisible();
    await freezeClock(page);
    await button(page, "Play").click();
    await page.mouse.move(0, 0);
    await expect(card(page, "Notifications").locator("[aria-live]")).toHaveAttribute(
      "aria-live",
      "off",
    );
  });

  test("rotates and wraps, at one height even on a phone", async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 700 });
    const heights = new Set();
    for (const number of [2, 3, 4, 1]) {
      await elapse(page, 5000);
      await expectSlide(page, number);
      await expect(page.getByText(`${number} of 4`)).toBeVisible();
      heights.add((await card(page, "Notifications").boundingBox()).height);
    }
    expect(heights.size).toBe(1);
  });

  test("waits under the mouse, where Previous and Next work, and stays paused after it", async ({
    page,
  }) => {
    await button(page, "Previous notification").click();
    await elapse(page, 5000);
    await expectSlide(page, 4);
    await button(page, "Next notification").click();
    await button(page, "Pause").click();
    await page.mouse.move(0, 0);
    await elapse(page, 5000);
    await expectSlide(page, 1);
  });

  test("stops for keyboard focus until Play", async ({ page }) => {
    await page.keyboard.press("Tab");
    await button(page, "Edit Profile").focus();
    await elapse(page, 5000);
    await button(page, "Play").press("Enter");
    await expectSlide(page, 1);
    await elapse(page, 5000);
    await expectSlide(page, 2);
  });

  test("waits in a hidden tab", async ({ page }) => {
    // Playwright keeps every page visible, so the page is told what the browser would tell it.
    const setVisibility = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, "visibilityState", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, value);
    await setVisibility("hidden");
    await elapse(page, 10_000);
    await setVisibility("visible");
    await elapse(page, 5000);
    await expectSlide(page, 2);
  });
});

test("theme and density apply at once, come back before any bundle runs, and reset", async ({
  page,
  allowError,
}) => {
  const background = (color) => expect(page.locator("body")).toHaveCSS("background-color", color);
  const rowHeight = async () => (await rows(page).nth(1).boundingBox()).height;
  await visit(page, "/users");
  const comfortable = await rowHeight();
  await navigate(page, "Settings");
  await radio(page, "Dark").check();
  await radio(page, "Compact").check();
  await background("rgb(12, 12, 16)");

  allowError(/Failed to load resource.*\.js/);
  await page.route("**/*.js*", (route) => route.abort());
  await page.goto("/users");
  await background("rgb(12, 12, 16)");
  expect(await rowHeight()).toBeLessThan(comfortable);
  await page.goto("/settings");
  await expect(radio(page, "System")).toBeVisible();
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await page.unroute("**/*.js*");

  await visit(page, "/");
  await navigate(page, "Settings");
  await expect(radio(page, "Dark")).toBeChecked();
  await button(page, "Reset theme").click();
  await button(page, "Reset density").click();
  await background("rgb(246, 246, 248)");
  await expect(radio(page, "Comfortable")).toBeChecked();
  await page.emulateMedia({ colorScheme: "dark" });
  await background("rgb(12, 12, 16)");
  await navigate(page, "Dashboard");
  await expect(radio(page, "System")).toBeChecked();
});

for (const name of ["Account menu", "Demo controls"]) {
  test(`${name} traps focus, and closes on Escape, a click outside or its button`, async ({
    page,
  }) => {
    await visit(page, "/");
    const opener = page.getByRole("button", { name });
    const popover = page.getByRole("dialog", { name });
    const closers = [
      () => page.keyboard.press("Escape"),
      () => page.getByRole("heading", { level: 1 }).click(),
      () => opener.click(),
    ];
    for (const close of closers) {
      await opener.click();
      for (const key of ["Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab"]) {
        await expect(popover.locator(":focus")).toHaveCount(1);
        await page.keyboard.press(key);
      }
      await close();
      await expect(popover).toBeHidden();
      await expect(opener).toBeFocused();
    }
  });
}

test("a click on a field outside a popover keeps its focus", async ({ page }) => {
  await visit(page, "/");
  await accountButton(page).click();
  await expect(link(page, "Profile and settings")).toBeFocused();
  await page.getByRole("searchbox").click();
  await page.keyboard.type("ana");
  await expect(page.getByRole("searchbox")).toHaveValue("ana");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("the header has the height that the page allows for, at every width", async ({ page }) => {
  await visit(page, "/recipes");
  for (let width = 320; width <= 1344; width += 16) {
    await page.setViewportSize({ width, height: 800 });
    const [height, allowed] = await page
      .getByRole("banner")
      .evaluate((header) => [
        header.offsetHeight,
        parseFloat(getComputedStyle(header).getPropertyValue("--header-height")) * 16,
      ]);
    expect(height, `at ${width} px`).toBe(allowed);
  }
});

test("an unknown address gets a 404 page with a way home", async ({ page, allowError }) => {
  allowError(FAILED_REQUEST);
  for (const path of ["/nowhere", "/patterns/nowhere"]) {
    expect((await page.goto(path)).status()).toBe(404);
    await expect(page).toHaveTitle(/Page not found/);
  }
  await link(page, "Go to the dashboard").click();
  await expect(card(page, "Profile")).toContainText("Hello");
});

test("a page that throws shows the error boundary inside the shell", async ({
  page,
  api,
  allowError,
}) => {
  // React cannot render an object as a child.
  allowError(/React error #31/);
  await api("PUT", "/api/demo", { size: 10_000 });
  const user = await (await api("GET", "/api/users/user-1")).json();
  await page.route("**/api/users?*", (route) =>
    route.fulfill({ json: { items: [{ ...user, department: { id: 1 } }], total: 1 } }),
  );
  await page.goto("/");
  await expect(button(page, "Try again")).toBeVisible();
  await navigate(page, "Settings");
  await expect(button(page, "Save")).toBeVisible();
});

test("a later slide of the banner is not the largest paint on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.clock.install();
  await visit(page, "/users");
  await expect(slide(page)).toBeVisible();
  const countPaints = () =>
    page.evaluate(async () => {
      await document.fonts.ready;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "largest-contentful-paint", buffered: true });
      return observer.takeRecords().length;
    });
  const before = await countPaints();
  for (let turn = 0; turn < 3; turn++) {
    await page.clock.fastForward(5000);
    expect(await countPaints()).toBe(before);
  }
  await expect(slide(page)).not.toHaveAccessibleName("1 of 4");
});
