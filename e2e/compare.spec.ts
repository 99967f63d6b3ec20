import { button, field, link, visit } from "./support/app";
import { expect, test } from "./support/fixtures";

const side = (page, name) => page.getByRole("group", { name: new RegExp(`^${name} way: `) });
const cells = (page, name) => page.getByRole("row", { name }).getByRole("cell");

test("two ways run side by side with live counts, and the choice is in the URL", async ({
  page,
}) => {
  await visit(page, "/patterns");
  await link(page, "Compare them").click();
  for (const [name, text, counts] of [
    ["First", "report.pdf1", "Caller renders: 3 · Field remounts: 1"],
    ["Second", "report.pdf12", "Caller renders: 2 · Field remounts: 0"],
  ]) {
    await button(side(page, name), "Rename report.pdf").click();
    await field(side(page, name), "Name").press("End");
    await page.keyboard.type("12");
    await expect(field(side(page, name), "Name")).toHaveValue(text);
    await expect(side(page, name)).toContainText(counts);
  }
  await page.getByLabel("Re-render the parent").check();
  await expect(side(page, "First")).not.toContainText(/Field remounts: 1(?!\d)/);
  await expect(side(page, "Second")).toContainText("Field remounts: 0");

  await page.getByRole("combobox", { name: "Second way" }).selectOption("Prop getters");
  await expect(page).toHaveURL("/compare?a=inner-component&b=prop-getters");
  await expect(side(page, "Second")).toContainText("getInputProps");
  await page.goBack();
  await expect(side(page, "Second")).toHaveAccessibleName(/returns an element/);

  await visit(page, "/compare?a=store&b=nonsense");
  await expect(side(page, "First")).toHaveAccessibleName(/on a store/);
  await expect(cells(page, /^The trap/)).toContainText([
    "Lost",
    "5 renders5 remounts",
    "1 render1 remount",
  ]);
  await expect(cells(page, /^Awaited/)).toContainText([
    "Kept",
    "0 renders0 remounts",
    "1 render0 remounts",
  ]);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole("rowheader", { name: /^The trap/ }).scrollIntoViewIfNeeded();
  await expect(page.getByRole("cell", { name: "Lost" })).toBeInViewport({ ratio: 1 });
});

test("the render-hooks page leads to the migration, whose bug and fixes run", async ({ page }) => {
  await visit(page, "/patterns/render-hooks");
  await link(page, "Find it and migrate").click();
  await expect(page.getByText("/r/eslint-hookboard.json")).toBeVisible();
  const examples = page.getByRole("group", { name: "Running example" });
  for (const [index, text] of ["a", "ab", "ab", "ab"].entries()) {
    await button(examples.nth(index), "Invite a member").click();
    await field(examples.nth(index), "Email").focus();
    await page.keyboard.type("ab");
    await expect(field(examples.nth(index), "Email")).toHaveValue(text);
  }
});
