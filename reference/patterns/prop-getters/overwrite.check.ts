import { nameOf, type Check } from "@/reference/exercise/check/driver";
import { createSecondCaller, type UseChecks } from "./second-caller";

const STATUS = /Chosen: \d+ · Changes logged: \d+/;

export const check: Check = async (page) => {
  await page.click("Tea");
  page.expectText(STATUS, "Chosen: 1 · Changes logged: 1");
  await page.click("Coffee");
  await page.click("Tea");
  page.expectText(STATUS, "Chosen: 1 · Changes logged: 3");

  const Snacks = createSecondCaller(page.getDeclared<UseChecks>("useChecks"));
  await page.mount(
    "called your useChecks from another component, with an onChange and an onClick of our own",
    Snacks,
  );
  await page.click("Cake");
  await page.click("Pie");
  page.expectText(STATUS, "Chosen: 2 · Changes logged: 1");
  await page.click("Cake");
  page.expectText(/Our handler got \[.*?\]/, "Our handler got [cake on, cake off]");
  page.expectText(/Our onClick ran \d+ times/, "Our onClick ran 3 times");
  const checked = page.findAll(":checked").map(nameOf).join(" and ");
  page.expect(`${checked || "nothing"} checked`, "Pie checked");
};
