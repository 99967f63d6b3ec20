import { readFileSync } from "node:fs";
import { button, field, holdRequests, navigate, radio, recordApiCalls, visit } from "./support/app";
import { expect, test } from "./support/fixtures";
import { PATTERNS } from "./support/patterns";

const exercise = (page) => page.getByRole("group", { name: "Exercise" });
const editor = (page) => field(exercise(page), "Code");
const status = (page) => exercise(page).getByRole("status");
const problem = (page) => exercise(page).getByRole("alert");
const preview = (page) => exercise(page).getByTitle("Preview").contentFrame();

async function open(page, slug, nth = 0) {
  await visit(page, slug && `/patterns/${slug}`);
  await button(page, "Fix it yourself").nth(nth).click();
  await expect(editor(page)).toBeVisible();
}
async function write(page, code) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}
async function expectVerdict(page, verdict) {
  await button(page, "Check").click();
  await expect(status(page)).toHaveText(verdict);
}

// Vitest runs every check on every version. These rely on the sandbox's focus and origins.
const NEEDS_SANDBOX = ["remount", "use-callback", "any-window", "never-settles"];

for (const { slug, traps } of PATTERNS) {
  for (const [nth, { id }] of traps.entries()) {
    test(`${id}: the check runs in the page, and the answer passes`, async ({ page }) => {
      await open(page, slug, nth);
      if (NEEDS_SANDBOX.includes(id)) {
        await expectVerdict(
          page,
          /^Not yet\. The check mounted your code.+ It saw .+, and expected .+/,
        );
      }
      await button(page, "Show the answer").click();
      await expectVerdict(page, /^Fixed\. /);
      await expect(button(page, "Check")).toBeFocused();
    });
  }
}

test("another fix passes, and an edit withdraws the verdict", async ({ page }) => {
  await open(page, "composed-behaviors");
  await write(
    page,
    readFileSync("reference/patterns/composed-behaviors/restart.other.tsx", "utf8"),
  );
  await expectVerdict(page, /^Fixed\. /);
  await write(page, "export default () => null;");
  await expect(status(page)).toHaveText("");
  await expectVerdict(page, /^Not yet\. /);
});

test("each kind of mistake is shown with its line, and the text stays", async ({ page }) => {
  await open(page, "lazy-state");
  for (const [code, message] of [
    ["\nexport default () => <p>;", /^Line 2: /],
    ['\n\nimport "lodash";', /^Line 3: “lodash” cannot be imported here.*\.\/board/],
    ['import { useNope } from "react";\nuseNope();', /^Line 2: “react” has no export .*useNope/],
    ["let B;\nexport default () => (\n<B />);", /^Near line 3: Element type is invalid/],
    ["let a;\nlet a;", /^Line 2: .*already been declared/],
    [
      'export default function A() {\n\n\n  throw new Error("<b>Oh</b>");\n}',
      /^Line 4: <b>Oh<\/b>$/,
    ],
    ["export default function A() {\n  while (true) {}\n}", /^Line 2: .*endless loop/],
    ["export const a = 1;", /default export/],
  ]) {
    await write(page, code);
    await expect(problem(page)).toHaveText(message);
    await expectVerdict(page, /^Not yet\. /);
    await expect(editor(page)).toHaveText(code.replaceAll("\n", ""));
  }
});

test("the user's code reaches no cookie, storage, page or API, and no other window is heard", async ({
  page,
}) => {
  await open(page, "lazy-state");
  const calls = recordApiCalls(page);
  await write(
    page,
    `const fails = (read) => { try { read(); return false; } catch { return true; } };
    const reads = [() => document.cookie, () => localStorage, () => parent.document];
    export default () => <p>{origin} {reads.map(fails).join()}</p>;`,
  );
  await expect(preview(page).getByText("null true,true,true")).toBeVisible();
  await expect(preview(page).locator("meta[http-equiv]")).toHaveAttribute(
    "content",
    /default-src 'none'/,
  );

  await page.evaluate(() =>
    dispatchEvent(
      new MessageEvent("message", { source: window, data: { type: "error", text: "Forged" } }),
    ),
  );
  await expectVerdict(page, /^Not yet\. The check mounted your code\. /);
  await expect(problem(page)).toHaveCount(0);
  expect(calls).toEqual([]);
});

test("the user's code can send no request", async ({ page, baseURL, allowError }) => {
  allowError(/Content Security Policy/);
  await open(page, "lazy-state");
  await write(
    page,
    `fetch("${baseURL}/api/demo", { mode: "no-cors" });\nexport default () => null;`,
  );
  await expect(problem(page)).toContainText("Failed to fetch");
});

test("a draft and a solved mark outlast a reload, and the keyboard alone will do", async ({
  page,
}) => {
  await visit(page, "/settings");
  await radio(page, "Dark").check();
  await open(page, "awaited-dialog");
  await expect(preview(page).locator("body")).toHaveCSS("background-color", "rgb(22, 22, 28)");
  await page.keyboard.press("Tab");
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type("/* mine */");
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();

  await button(page, "Show the answer").press("Enter");
  await expectVerdict(page, /^Fixed/);
  await editor(page).press("ControlOrMeta+z");
  await open(page);
  await expect(editor(page)).toContainText("/* mine */");
  await expect(page.getByRole("link", { name: "Awaited dialog Solved" })).toBeVisible();
  await button(page, "Start over").click();
  await expect(editor(page)).not.toContainText("mine");

  await button(page, "Show the answer").click();
  await open(page);
  await button(page, "Restore my code").click();
  await expect(editor(page)).toContainText("/* mine */");
});

test("a draft that hung the page does not run again until it is edited", async ({ page }) => {
  await visit(page, "/patterns/lazy-state");
  await page.evaluate(
    (text) => localStorage.setItem("hookboard:exercises", text),
    readFileSync("test/exercises-v1.json", "utf8"),
  );
  await open(page);
  await expect(editor(page)).toHaveText("for (;;) {}");
  await expect(problem(page)).toContainText("waits for your next edit");
  await expect(exercise(page).getByTitle("Preview")).toHaveCount(0);
  await write(page, "export default () => <input autoFocus aria-label='Mine' />;");
  await expect(field(preview(page), "Mine")).toBeVisible();
  await expect(editor(page)).toBeFocused();
});

test("in the preview, the right panel tells its own frame from a stranger", async ({ page }) => {
  await open(page, "component-and-props", 1);
  const press = (title) =>
    preview(page).getByTitle(title).contentFrame().getByRole("button").press("Enter");
  await press("A stranger");
  await expect(preview(page).getByRole("status")).toHaveText("The panel is closed.");
  await button(page, "Show the answer").click();
  await expect(preview(page).getByRole("status")).toHaveText("The panel is open.");
  await press("The panel’s frame");
  await expect(preview(page).getByRole("status")).toHaveText("The panel is closed.");
});

test("a click before hydration opens the editor, which closes brackets and checks by key", async ({
  page,
}) => {
  const release = await holdRequests(page, "**/_next/static/**/*.js");
  await page.goto("/patterns/lazy-state", { waitUntil: "commit" });
  await expect(page.getByRole("group", { name: "The lines that differ" })).toBeHidden();
  await button(page, "Fix it yourself").click();
  release();

  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("void (0");
  await expect(editor(page)).toContainText("void (0)");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(status(page)).toHaveText(/^Not yet\. The check mounted your code/);

  await page.getByText("The files that it imports").click();
  await exercise(page).getByText("board.ts").click();
  await expect(exercise(page)).toContainText("export function makeBoard");
});

test("a check of the iframe's own origin passes in the sandbox", async ({ page }) => {
  await open(page, "component-and-props", 1);
  const fix = readFileSync("reference/patterns/component-and-props/any-window.other.tsx", "utf8");
  await write(page, fix.replace("location.origin", "new URL(frame.current.src).origin"));
  await expectVerdict(page, /^Fixed\. /);
});

test("an edit to the answer does not cost the user their own draft", async ({ page }) => {
  await open(page, "render-hooks");
  await write(page, "// mine");
  await button(page, "Show the answer").click();
  await editor(page).press("x");
  await open(page);
  for (const name of ["Start over", "Restore my code"]) await button(page, name).click();
  await expect(editor(page)).toHaveText("// mine");
});

test("a check that is left gives no verdict, and useStableComponent then passes", async ({
  page,
}) => {
  await open(page, "render-hooks");
  const code = readFileSync("reference/patterns/render-hooks/remount.wrong.tsx", "utf8").replace(
    /= (\(\): ReactNode => \([^]*?\n  \));/,
    "= useStableComponent($1);",
  );
  await write(page, `import { useStableComponent } from "@/hooks/use-stable-component";\n${code}`);
  // The check's report is held back, so that the page is left while it is running.
  await page.evaluate(() => {
    window.hold = (event) => event.stopImmediatePropagation();
    addEventListener("message", window.hold, true);
  });
  await button(page, "Check").click();
  await expect(status(page)).toHaveText("Checking…");
  await navigate(page, "Hooks");
  await page.evaluate(() => removeEventListener("message", window.hold, true));
  await page.goBack();
  await expect(status(page)).toHaveText("");
  await expectVerdict(page, /^Fixed\. /);
});
