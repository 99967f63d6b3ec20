import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  await page.type("hello");
  const { value } = page.find<HTMLInputElement>("text input", "input, textarea");
  page.expect(`“${value}” in the input`, "“hello” in the input");
  page.expectText(/holds .*”/, "holds “hello”");
};
