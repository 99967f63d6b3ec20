import type { Check } from "@/reference/exercise/check/driver";
import { watchListeners } from "@/reference/exercise/check/watch-listeners";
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
  page.expectText(/(?<=Clicks \w+: )\d+/, "2", "the number of clicks");

  const Targets = createSecondCaller(page.getDeclared<UseClicks>("useClicks"));
  // Listeners that pile up can still give the right total, if each one sets the same number.
  const listeners = watchListeners("click");
  try {
    await page.mount("called your useClicks for a target that is replaced", Targets);
    for (const name of ["Swap", "Target 1", "Swap", "Target 2", "Target 2"]) await page.click(name);
    page.expectText(/Total: \d+/, "Total: 3");
    listeners.takeCount();
    await page.click("Target 2");
    const count = listeners.takeCount();
    if (count > 1) page.expect(`${count} event listeners run for that one click`, "only one");
  } finally {
    listeners.stop();
  }
};
