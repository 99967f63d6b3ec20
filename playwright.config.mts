import { parseArgs } from "node:util";
import { defineConfig, devices, type Project } from "@playwright/test";
import { ensureBrowser } from "./scripts/lib/browser.mjs";
import { fail } from "./scripts/lib/run.mjs";

const { env } = process;
// With BASE_URL the suites test that deployment, and nothing is built or started here.
const isDeployment = Boolean(env.BASE_URL);
const port = env.TEST_PORT ?? "3190";

const options = {
  project: { type: "string", multiple: true },
  browser: { type: "string" },
  trace: { type: "string" },
} as const;
const { values: flags } = parseArgs({ options, strict: false });
if (flags.browser) fail("choose browsers with a variable, as in BROWSERS=firefox,webkit.");
// Workers read this file again, without the flags.
const named = (env.HOOKBOARD_PROJECTS ??= flags.project?.join() ?? "").split(",");
// Playwright merges `--trace` into the options below, so they have to ask for the DOM themselves.
if (flags.trace || flags.ui) env.HOOKBOARD_FULL_TRACE = "true";
if (flags.headed || flags.debug || flags.ui) env.HOOKBOARD_HEADED = "true";

const isFullTrace = Boolean(env.HOOKBOARD_FULL_TRACE);

const chromium = {
  browserName: "chromium",
  viewport: { width: 1280, height: 800 },
  launchOptions: {
    executablePath: ensureBrowser(!env.HOOKBOARD_HEADED),
    // With real scrollbars, a shift caused by one coming or going can be seen.
    ignoreDefaultArgs: ["--hide-scrollbars"],
    // A full Chromium renders its unseen address bar for each test, at a third of the run time.
    // The flag replaces Playwright's own list, so the second half repeats what matters of that.
    args: [
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess," +
        "PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,Translate",
      // On a machine with no GPU, emulating one is slower than drawing without.
      "--disable-gpu",
    ],
  },
} as const;

const SMOKE = { testMatch: "smoke.spec.ts" };

const otherBrowsers = (env.BROWSERS?.toLowerCase().match(/[^,\s]+/g) ?? [])
  .filter((name) => name !== "chromium")
  .map((name): Project => {
    if (name !== "firefox" && name !== "webkit")
      fail(`BROWSERS has "${name}". Use firefox, webkit or both.`);
    return { name, ...SMOKE, use: { browserName: name, viewport: chromium.viewport } };
  });

// These say nothing about a deployment, so against one they run only if `--project` names them.
const localProjects: Project[] = ["registry", "hooks"].map((name) => ({
  name,
  testDir: `e2e/${name}`,
  use: chromium,
}));
// The dev server compiles each page on its first visit, and highlights every file for the first
// view of the source, which takes minutes on a busy machine. One worker runs it, so it starts once.
localProjects.unshift({
  name: "dev",
  testDir: "e2e/dev",
  fullyParallel: false,
  timeout: 900_000,
  expect: { timeout: 300_000 },
  use: { ...chromium, navigationTimeout: 300_000, actionTimeout: 300_000 },
});

export default defineConfig({
  testDir: "e2e",
  // Node loads the scripts as they are. If Playwright compiles them, then on Node 22 and later a
  // spec fails to import a script that this file has imported too.
  build: { external: ["**/scripts/**/*.mjs"] },
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(env.CI),
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: [["list"], ["html", { open: "never" }], ["./scripts/e2e/hint-reporter.mjs"]],
  globalSetup: isDeployment ? "./scripts/e2e/global-setup.mjs" : undefined,
  use: {
    baseURL: isDeployment ? env.HOOKBOARD_TEST_URL : `http://localhost:${port}`,
    actionTimeout: 10_000,
    navigationTimeout: 20_000,
    screenshot: "only-on-failure",
    // Recording the DOM is slow, so it is left to `npm run test:failed`. A deployment may be gone
    // by then, so there it is always recorded.
    trace: {
      mode: "retain-on-failure",
      snapshots: isDeployment || isFullTrace,
      screenshots: isFullTrace,
    },
  },
  projects: [
    ...localProjects.filter(({ name }) => !isDeployment || named.includes(String(name))),
    { name: "app", testIgnore: "**/e2e/{dev,hooks,registry,slow}/**", use: chromium },
    // Each request takes 1.5 seconds there, and one step can wait for several in a row.
    { name: "slow", testDir: "e2e/slow", expect: { timeout: 20_000 }, use: chromium },
    { name: "phone", ...SMOKE, use: { ...chromium, ...devices["Pixel 7"] } },
    ...otherBrowsers,
  ],
  webServer:
    isDeployment || named.every((name) => name === "hooks" || name === "dev")
      ? undefined
      : {
          command: "node scripts/start.mjs",
          env: { PORT: port, HOOKBOARD_DIST: ".next-test" },
          url: `http://localhost:${port}/api/demo`,
          timeout: 15 * 60_000,
        },
});
