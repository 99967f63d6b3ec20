import { expect } from "@playwright/test";

/** Waits until React has taken over every control and run its effects, so that no input is lost. */
export async function hydrated(page) {
  await expect
    .poll(() =>
      page.evaluate(() => {
        const isLive = (element) =>
          Object.keys(element).some((key) => key.startsWith("__reactProps"));
        const isStreaming = document.querySelector('template[id^="B:"]') !== null;
        return (
          !isStreaming &&
          [...document.querySelectorAll("button, input, [data-slot=skeleton]")].every(isLive)
        );
      }),
    )
    .toBe(true);
  await idle(page);
}

/**
 * Waits until React has no work left. What is on the screen can be ahead of its effects: a Radix
 * dialog takes focus a render before it listens for Escape, and a test can press the key between.
 */
export async function idle(page) {
  // Not `requestIdleCallback`, which Chromium may never call on a page that has stopped drawing.
  // WebKit has no `scheduler`, so there this waits for nothing.
  await page.evaluate(() => window.scheduler?.postTask(() => {}, { priority: "background" }));
}

/** Goes to a page, or with no path reloads it, and waits until it is interactive. */
export async function visit(page, path?) {
  await (path ? page.goto(path) : page.reload());
  await hydrated(page);
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const radio = (scope, name) => scope.getByRole("radio", { name, exact: true });
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const card = (page, name) => page.getByRole("region", { name, exact: true });
export const accountButton = (page) => page.getByRole("button", { name: /^Account menu/ });
export const search = (page) => page.getByRole("searchbox", { name: "Search users" });
export const rows = (page) => page.getByRole("table", { name: "Users" }).locator("tbody tr");
export const counts = (page) => page.getByRole("status").filter({ hasText: /\d–/ });
export const slide = (page) => card(page, "Notifications").getByRole("group");
export const editPanel = (page) => page.getByRole("dialog", { name: /^Edit/ });
/**
 * The form in the edit panel's iframe. It matches only once React has enabled Save, so every action
 * in it waits for that, even `press`, which would otherwise send its key to the panel's Close.
 */
export const editForm = (page) =>
  editPanel(page).frameLocator("iframe").locator("form:has([type=submit]:enabled)");
export const question = (page) => page.getByRole("alertdialog");
export const demo = (page) => page.getByRole("group", { name: "Running example" });
export const statusArea = (page) => card(page, "Status");
export const notice = (page) => card(page, "Unsaved changes");
export const savedLine = (page) =>
  statusArea(page)
    .getByRole("status")
    .filter({ hasText: /^Saved / });

/** Follows a link in the main navigation. */
export async function navigate(page, name) {
  await link(page.getByRole("navigation", { name: "Main" }), name).click();
  await expect(page).toHaveTitle(new RegExp(`^${name}`));
}

/** Picks a setting in the demo controls, or presses their Reset, and closes them again. */
export async function setDemo(page, name, { isAsked = false } = {}) {
  await button(page, "Demo controls").click();
  const popover = page.getByRole("dialog", { name: "Demo controls" });
  await button(popover, name)
    .or(popover.getByLabel(name, { exact: true }))
    .click();
  if (isAsked) await button(page.getByRole("alertdialog"), "Reset").click();
  await expect(popover.getByRole("status")).toHaveText("Applied.");
  await page.keyboard.press("Escape");
  await expect(button(page, "Demo controls")).toBeFocused();
}

/** Holds back the requests that match, of any method or one, until the returned function is called. */
export async function holdRequests(page, url, method?) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, async (route) => {
    if (!method || route.request().method() === method) await released;
    await route.fallback();
  });
  return release;
}

/** Collects the path and query of each API request from now on. */
export function recordApiCalls(page) {
  const calls = [];
  page.on("request", (request) => {
    const { pathname, search } = new URL(request.url());
    if (pathname.startsWith("/api/")) calls.push(`${request.method()} ${pathname}${search}`);
  });
  return calls;
}

export const asFile = (buffer, name = "photo.png") => ({ name, mimeType: "image/png", buffer });

/** A DataTransfer in the page that holds one file, for a drop or a paste. */
export function transferOf(page, buffer) {
  return page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "photo.png", { type: "image/png" }));
      return transfer;
    },
    [...buffer],
  );
}

/** Stops the page's clock, so that only `page.clock.runFor` moves it. Needs `clock.install` first. */
export async function freezeClock(page) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
}

/** Reloads, and tells whether the browser asked first. If it did, the page stays. */
export async function asksOnReload(page) {
  await idle(page);
  const outcome = Promise.race([
    page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => true)),
    page.waitForEvent("load").then(() => false),
  ]);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  return outcome;
}
