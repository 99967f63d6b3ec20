import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  const isEarly = page
    .findAll("button")
    .some((each) => each.textContent === "Click me" && !each.hidden);
  if (isEarly) page.expect("the target from the start", "it to mount late");
  await page.click("Show the target");
  await page.click("Click me");
  await page.click("Click me");
  page.expectText(/Clicks heard: \d+/, "Clicks heard: 2");
};
