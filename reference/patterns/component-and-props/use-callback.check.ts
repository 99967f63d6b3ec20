import { nameOf, type Check } from "@/reference/exercise/check/driver";

const CHECKED = ":checked, [aria-checked=true]";

export const check: Check = async (page) => {
  const first = page.find("option", "input, [role=radio]", "Small");
  await page.click("Small");
  await page.press("ArrowRight");
  await page.press("ArrowRight");
  const checked = page.find("checked option", CHECKED);
  const focus = checked === document.activeElement ? "focused" : "focus lost";
  page.expect(`“${nameOf(checked)}” checked, and ${focus}`, "“Large” checked, and focused");

  // Moving focus back hides a remount, but a screen reader announces the whole group again.
  await page.rerender();
  page.expect(first.isConnected ? "the same inputs" : "new inputs", "the same inputs");

  await page.mountTwice();
  await page.click("Medium");
  const names = page.findAll(CHECKED).map(nameOf);
  page.expect(`“${names.join("” and “")}” checked`, "“Medium” and “Small” checked");
};
