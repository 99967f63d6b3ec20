import { defineConfig } from "@playwright/test";
import { ensureBrowser } from "./scripts/lib/browser.mjs";

// With BASE_URL the suites test that deployment, and nothing is built or started here.
const deployment = process.env.BASE_URL;
const port = process.env.TEST_PORT ?? "3190";

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: [["list"], ["html", { open: "never" }]],
  use: {
    baseURL: deployment || `http://localhost:${port}`,
    viewport: { width: 1280, height: 800 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: ensureBrowser(),
      // With real scrollbars, a shift caused by one coming or going can be seen.
      ignoreDefaultArgs: ["--hide-scrollbars"],
      // A full Chromium renders its unseen address bar for each test, at a third of the run time.
      // The flag replaces Playwright's own list, so the second half repeats what matters of that.
      args: [
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess," +
          "PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,Translate",
      ],
    },
  },
  webServer: deployment
    ? undefined
    : {
        command: "node scripts/start.mjs",
        env: { PORT: port, HOOKBOARD_DIST: ".next-test" },
        url: `http://localhost:${port}/api/demo`,
        timeout: 15 * 60_000,
      },
});
