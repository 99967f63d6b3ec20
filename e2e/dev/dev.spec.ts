// `npm run dev`, as someone uses it who studies the code by editing it.
import { button, card, editForm, idle, visit } from "../support/app";
import { startDevServer } from "../support/dev-server";
import { expect, test as base } from "../support/fixtures";

const test = base.extend({
  dev: [
    async ({}, provide) => {
      const dev = await startDevServer();
      await provide(dev);
      await dev.stop();
    },
    { scope: "worker", timeout: 300_000 },
  ],
  baseURL: ({ dev }, provide) => provide(dev.url),
});

/** Has the file say when it runs again, and waits for that. A reload would lose the mark. */
async function editInPlace(page, dev, file) {
  await page.evaluate(() => (window.edited = []));
  dev.edit(file, (text) => `${text}\nglobalThis.edited?.push("${file}");\n`);
  await expect.poll(() => page.evaluate(() => window.edited), file).toContain(file);
}

test("an edit to a hook or a widget refreshes in place, and its source follows", async ({
  page,
  dev,
}) => {
  await visit(page, "/");
  await page.getByRole("switch", { name: "X-ray" }).click();
  await button(page, "Source of Profile").click();
  const panel = page.getByRole("dialog", { name: "Source: Profile" });
  await expect(panel).toContainText("Hello, ");

  for (const file of [
    "hooks/use-panel-state.ts",
    "hooks/use-panel/use-panel.ts",
    "hooks/use-radio-buttons/use-radio-buttons.ts",
    "hooks/use-image-file/use-image-file.tsx",
    "hooks/use-table.ts",
  ]) {
    await editInPlace(page, dev, file);
  }
  dev.edit("components/profile/profile-widget.tsx", (text) => text.replace("Hello, ", "Howdy, "));
  await expect(page.getByText("Howdy, Alice Smith")).toBeAttached();
  await expect(panel).toContainText("Howdy, ");
});

test("a reference page follows an edit to its hook", async ({ page, dev }) => {
  await visit(page, "/hooks/use-hover");
  await editInPlace(page, dev, "hooks/use-hover.ts");
  await expect(card(page, "Source")).toContainText("globalThis.edited");
});

// Next's overlay lists what is logged as an error, which fails any test, and its own findings.
test("no kind of page has an issue in Next's overlay", async ({ page }) => {
  for (const path of [
    "/users",
    "/settings",
    "/embed/users/user-1",
    "/patterns",
    "/patterns/render-hooks",
    "/compare",
    "/hooks",
    "/recipes/cursor-table",
  ]) {
    await visit(page, path);
    await page.waitForLoadState("networkidle");
    await expect(page.locator("nextjs-portal [data-next-badge]"), path).toHaveAttribute(
      "data-error",
      "false",
    );
  }
});

test("the search opens at the first click, and closing the edit panel logs no error", async ({
  page,
}) => {
  await visit(page, "/users");
  await button(page, "Search the reference").click();
  const search = page.locator('dialog[aria-label="Search the reference"]');
  // Its code comes late, so it mounts open, and StrictMode then runs its cleanups.
  await search.waitFor({ state: "attached" });
  await idle(page);
  await expect(search).toBeVisible({ timeout: 10_000 });
  await page.keyboard.press("Escape");

  await button(page, "Edit Chidi Adeyemi").click();
  await button(editForm(page), "Cancel").click();
  await expect(page.locator("iframe")).toHaveCount(0);
});

test("a new page can render a Table as a Server Component", async ({ page, dev }) => {
  dev.write(
    "app/plain-table/page.tsx",
    `import { Table } from "@/components/table";
    export default function Page() {
      return <Table><Table.Body><Table.Row><Table.Cell>Ada</Table.Cell></Table.Row></Table.Body></Table>;
    }`,
  );
  await expect.poll(async () => (await page.request.get("/plain-table")).status()).toBe(200);
  await page.goto("/plain-table");
  await expect(page.getByRole("cell")).toHaveText("Ada");
});
