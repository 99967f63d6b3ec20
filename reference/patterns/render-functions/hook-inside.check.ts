import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  await page.click("Load the post");
  page.expectText(/Hello, hooks · \d+/, "Hello, hooks · 0");
  await page.click("Hello, hooks");
  page.expectText(/Hello, hooks · \d+/, "Hello, hooks · 1");
};
