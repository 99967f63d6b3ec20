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
    ["First", "report.pdf1", "Caller renders: 3 · Field mounts: 2"],
    ["Second", "report.pdf12", "Caller renders: 4 · Field mounts: 1"],
  ]) {
    await button(side(page, name), "Rename report.pdf").click();
    await field(side(page, name), "Name").press("End");
    await page.keyboard.type("12");
    await expect(field(side(page, name), "Name")).toHaveValue(text);
    await expect(side(page, name)).toContainText(counts);
  }
  await page.getByLabel("Re-render the parent").check();
  await expect(side(page, "First")).not.toContainText("Field mounts: 2");
  await expect(side(page, "Second")).toContainText(/Field mounts: 1(?!\d)/);

  await page.getByRole("combobox", { name: "Second way" }).selectOption("Prop getters");
  await expect(page).toHaveURL("/compare?a=inner-component&b=prop-getters");
  await expect(side(page, "Second")).toContainText("getInputProps");
  await page.goBack();
  await expect(side(page, "Second")).toHaveAccessibleName(/returns an element/);

  await visit(page, "/compare?a=store&b=nonsense");
  await expect(side(page, "First")).toHaveAccessibleName(/on a store/);
  await expect(cells(page, /^The trap/)).toContainText([
    "5 renders5 mounts",
    "1 render1 mount",
    "Lost",
  ]);
  await expect(cells(page, /^Awaited/)).toContainText([
    "0 renders0 mounts",
    "1 render0 mounts",
    "Kept",
  ]);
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
