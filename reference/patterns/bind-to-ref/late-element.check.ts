import type { Check } from "@/reference/exercise/check/driver";
import { createSecondCaller, type UseClicks } from "./second-caller";

export const check: Check = async (page) => {
  const isEarly = page
    .findAll("button")
    .some((each) => each.textContent === "Click me" && !each.hidden);
  if (isEarly) page.expect("the target from the start", "it to mount late");
  await page.click("Show the target");
  await page.click("Click me");
  await page.click("Click me");
  // A stored draft may have other words before the count.
  page.expectText(/(?<=Clicks \w+: )\d+/, "2");

  const Targets = createSecondCaller(page.getDeclared<UseClicks>("useClicks"));
  await page.mount("called your useClicks for a target that is replaced", Targets);
  for (const name of ["Swap", "Target 1", "Swap", "Target 2", "Target 2"]) await page.click(name);
  page.expectText(/Total: \d+/, "Total: 3");
};
