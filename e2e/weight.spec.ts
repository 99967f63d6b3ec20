import { gzipSync } from "node:zlib";
import { button, card, holdRequests, recordApiCalls, visit } from "./support/app";
import { expect, test } from "./support/fixtures";
import { PAGES } from "./support/pages";

const budget = 230_000;

/** How much the page has shifted since it began to load. */
const measureShift = (page) =>
  page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });

for (const path of PAGES) {
  test(`${path} ships at most ${budget / 1000} kB of script, none of the server's, and does not shift`, async ({
    page,
  }) => {
    // Prefetches are left unanswered, so that no other page's scripts are counted.
    await page.route(/[?&]_rsc=/, () => {});
    const scripts = [];
    const collect = (response) =>
      response.request().resourceType() === "script" && scripts.push(response.body());
    page.on("response", collect);
    await visit(page, path);
    page.off("response", collect);

    const bodies = await Promise.all(scripts);
    const size = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
    console.log(`${path}: ${(size / 1000).toFixed(1)} kB of gzipped script`);
    expect(size).toBeGreaterThan(100_000);
    expect(size).toBeLessThanOrEqual(budget);
    expect(/ZodError|oniguruma|Balasubramanian/i.exec(bodies.join(""))?.[0]).toBeUndefined();
    expect(await measureShift(page), "at 1280 px").toBeLessThan(0.01);

    await page.setViewportSize({ width: 360, height: 800 });
    await visit(page, path);
    expect(await measureShift(page), "at 360 px").toBeLessThan(0.01);
  });
}

test("every pattern page is under 300 kB of HTML", async ({ api }) => {
  for (const path of PAGES.filter((each) => each.startsWith("/patterns/"))) {
    const { length } = await (await api("GET", path)).body();
    console.log(`${path}: ${Math.round(length / 1000)} kB of HTML`);
    expect.soft(length, path).toBeLessThan(300_000);
  }
});

test("the first HTML holds the profile and the first rows, and nothing fetches them again", async ({
  page,
  api,
}) => {
  const html = await (await api("GET", "/")).text();
  expect(html).toContain(">alice.smith@example.com</p>");
  expect(html).toContain(">chidi.adeyemi1@example.com</td>");

  const calls = recordApiCalls(page);
  await visit(page, "/");
  await button(page, "Next page").click();
  await expect(card(page, "Users")).toContainText("6–10");
  expect(calls).toEqual([]);
});

test("each skeleton is the size of what replaces it", async ({ page, api }) => {
  await api("PUT", "/api/demo", { size: 250, network: "slow" });
  const heights = () =>
    page.locator("[data-xray]").evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  for (const [path, width] of [
    ["/", 1280],
    ["/", 360],
    ["/settings", 1280],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    const release = await holdRequests(page, "**/api/**");
    await visit(page, path);
    const before = await heights();
    release();
    await expect(page.locator("[data-slot=skeleton]")).toHaveCount(0);
    const growth = (await heights()).map((height, index) => Math.abs(height - before[index]));
    expect(Math.max(...growth), `${path} at ${width} px grew by ${growth}`).toBeLessThanOrEqual(2);
  }
});

test.describe("on a phone, while a pattern page is still arriving", () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });

  /** Reloads the page with only the HTML that comes before `tag`. */
  async function reloadCutBefore(tag, { page, api, path }) {
    const [start] = (await (await api("GET", path)).text()).split(tag);
    await page.route(path, (route) => route.fulfill({ contentType: "text/html", body: start }));
    await page.reload();
  }

  test("its code is not shown where the demo would push it down", async ({ page, api }) => {
    const path = "/patterns/bind-to-ref";
    const code = page.getByRole("group", { name: "How to call it" });
    await page.goto(path);
    await expect(code).toBeVisible();

    await reloadCutBefore("</figure>", { page, api, path });
    await expect(page.getByRole("heading", { name: "Live demo" })).toBeVisible();
    await expect(code).toBeHidden();
  });

  test("its scrollbar is there already, so that no text wraps again", async ({ page, api }) => {
    const path = "/patterns/render-functions";
    const measureWidth = async () => (await page.getByRole("banner").boundingBox()).width;
    await page.goto(path);
    const finalWidth = await measureWidth();

    await reloadCutBefore("<main", { page, api, path });
    await expect(page.getByRole("main")).toHaveCount(0);
    expect(await measureWidth()).toBe(finalWidth);
  });
});
