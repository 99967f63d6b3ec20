import { nameOf, type Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  await page.click("Small");
  await page.press("ArrowRight");
  await page.press("ArrowRight");
  const checked = page.find("checked option", ":checked, [aria-checked=true]");
  const focus = checked === document.activeElement ? "focused" : "focus lost";
  page.expect(`“${nameOf(checked)}” checked, and ${focus}`, "“Large” checked, and focused");
};
