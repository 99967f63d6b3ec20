import type { Check } from "@/reference/exercise/check/driver";
import { createBusyCaller, createSecondCaller, type UseInterval } from "./second-caller";

export const check: Check = async (page) => {
  page.expectText(/Ticks: \d+/, "Ticks: 0");
  // Eleven keys at 300 ms come to between three seconds and four.
  await page.type("keep typing", 300);
  page.expectText(/Ticks: \d+/, "Ticks: 3");
  const { value } = page.find<HTMLInputElement>("text input", "input, textarea");
  page.expect(`“${value}” in the input`, "“keep typing” in the input");

  // An effect that leaves `callback` out of its dependencies keeps calling a stale closure.
  const useInterval = page.getDeclared<UseInterval>("useInterval");
  const Counter = createSecondCaller(useInterval);
  await page.mount("called your useInterval with a callback that reads state", Counter);
  await page.wait(3500);
  page.expectText(/count \d+/, "count 3");
  await page.click("Slow down");
  await page.wait(3500);
  page.expectText(/count \d+/, "count 3");

  let ticks = 0;
  const Clocks = createBusyCaller(useInterval, () => ticks++);
  await page.mount("called it twice in one component, with inline callbacks", Clocks);
  await page.wait(2850);
  page.expectText(/\d+ fast and \d+ slow ticks/, "9 fast and 4 slow ticks");
  await page.mount("unmounted that", () => null);
  await page.wait(1500);
  page.expect(`${ticks - 4} ticks after that`, "0 ticks after that");
};
