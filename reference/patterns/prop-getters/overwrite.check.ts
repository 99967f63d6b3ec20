import type { Check } from "@/reference/exercise/check/driver";

const STATUS = /Chosen: \d+ · Changes logged: \d+/;

export const check: Check = async (page) => {
  await page.click("Tea");
  page.expectText(STATUS, "Chosen: 1 · Changes logged: 1");
  await page.click("Coffee");
  await page.click("Tea");
  page.expectText(STATUS, "Chosen: 1 · Changes logged: 3");
};
