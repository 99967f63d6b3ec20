import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  await page.click("Wrap the price cell");
  page.find("check in the box", ":checked");
  for (const [name, tag] of Object.entries({ Item: "th", Price: "th", Tea: "td" })) {
    const { localName } = page.find(`“${name}” cell`, "th, td", name);
    page.expect(`“${name}” in a <${localName}>`, `“${name}” in a <${tag}>`);
  }
};
