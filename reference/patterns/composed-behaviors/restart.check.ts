import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  page.expectText(/Ticks: \d+/, "Ticks: 0");
  // Eleven keys at 300 ms come to between three seconds and four.
  await page.type("keep typing", 300);
  page.expectText(/Ticks: \d+/, "Ticks: 3");
  const { value } = page.find<HTMLInputElement>("text input", "input, textarea");
  page.expect(`“${value}” in the input`, "“keep typing” in the input");
};
