import { solid } from "../test/images";
import {
  accountButton,
  asFile,
  button,
  card,
  counts,
  editForm,
  field,
  link,
  radio,
  rows,
  search,
  slide,
  visit,
} from "./support/app";
import { expect, test } from "./support/fixtures";

test("all eight journeys work by keyboard alone, with a visible focus ring", async ({ page }) => {
  const { keyboard } = page;

  /** Tabs to a control, checks its ring, and presses the keys. */
  async function reach(target, keys = [], tab = "Tab") {
    for (
      let stops = 0;
      stops < 60 && !(await target.evaluate((node) => node.matches(":focus")));
      stops++
    ) {
      await keyboard.press(tab);
    }
    await expect(target).toBeFocused();
    // The file input is unseen; its label wears the ring.
    const ring = await target.evaluate((node) => {
      const { outlineStyle, outlineWidth } = getComputedStyle(
        node.type === "file" ? node.parentElement : node,
      );
      return `${outlineWidth} ${outlineStyle}`;
    });
    expect(ring).toBe("2px solid");
    for (const key of keys) await keyboard.press(key);
  }

  await visit(page, "/");

  await test.step("demo controls and profile", async () => {
    await reach(button(page, "Demo controls"), ["Enter"]);
    await expect(radio(page, "Normal")).toBeFocused();
    await reach(radio(page, "Normal"), ["ArrowRight"]);
    await expect(page.getByText("Applied.")).toBeVisible();
    await reach(button(page, "Reset"), ["Enter"]);
    await expect(page.getByText("Applied.")).toBeVisible();
    await keyboard.press("Escape");
    await expect(button(page, "Demo controls")).toBeFocused();
    await expect(card(page, "Profile")).toContainText("Hello, Alice");
  });

  await test.step("account menu", async () => {
    await reach(accountButton(page), ["Enter"]);
    await expect(link(page, "Profile and settings")).toBeFocused();
    await keyboard.press("Escape");
    await expect(accountButton(page)).toBeFocused();
  });

  await test.step("banner", async () => {
    await reach(button(page, "Next notification"));
    await expect(button(page, "Play")).toBeVisible();
    const before = await slide(page).getAttribute("aria-label");
    await keyboard.press("Enter");
    await expect(slide(page)).not.toHaveAccessibleName(before);
  });

  await test.step("image", async () => {
    // Well ahead of the key: on a busy page, input overtakes the request to intercept the chooser.
    const chooser = page.waitForEvent("filechooser");
    await reach(page.getByLabel("Choose, drop or paste"), ["Space"]);
    await (await chooser).setFiles(asFile(await solid("png")));
    await expect(page.getByText("Not saved yet.")).toBeVisible();
    await reach(button(page, "Save avatar"), ["Enter"]);
    await expect(card(page, "Status")).toHaveText("Saved your photo.");
  });

  await test.step("radios", async () => {
    await reach(radio(page, "System"), ["ArrowRight", "ArrowRight"]);
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    await reach(button(page, "Reset theme"), ["Enter"]);
    await expect(radio(page, "System")).toBeChecked();
  });

  await test.step("table", async () => {
    await reach(search(page), [..."sales"]);
    await reach(button(page, "Email"), ["Enter"]);
    await reach(button(page, "Next page"), ["Enter"]);
    await expect(counts(page)).toHaveText(
      /^6–10 of \d+ \(filtered from 250\), sorted by Email, ascending$/,
    );
  });

  await test.step("panel", async () => {
    const edit = rows(page).last().getByRole("button", { name: /^Edit/ });
    await reach(edit, ["Enter"], "Shift+Tab");
    await expect(field(editForm(page), "Last name")).toBeEditable();
    await reach(field(editForm(page), "Last name"), [..."Keys", "Enter"]);
    await expect(rows(page).last()).toContainText("Keys");
    await expect(edit).toBeFocused();
  });

  await test.step("settings", async () => {
    await reach(link(page, "Edit Profile"), ["Enter"], "Shift+Tab");
    await reach(field(page, "First name"), [..."Al", "Enter"]);
    await expect(accountButton(page)).toHaveText("Al Smith");
  });
});
