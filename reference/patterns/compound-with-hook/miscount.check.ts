import type { Check } from "@/reference/exercise/check/driver";
import { ORDERS } from "../orders";

export const check: Check = async (page) => {
  /** Compares the counts, the rows and the pager with what this search has on this page. */
  function expectView(text: string, number: number): void {
    const matches = ORDERS.filter(({ item }) => item.toLowerCase().includes(text));
    const rows = matches.slice(number * 10 - 10, number * 10);
    const range = `${number * 10 - 9}–${number * 10 - 10 + rows.length}`;
    page.expectText(/\d+–\d+ of \d+/, `${range} of ${matches.length}`);
    const shown = page.findAll("tbody td:first-child").map((cell) => cell.textContent);
    const wanted = rows.map(({ id }) => `#${id}`);
    if (shown.join() !== wanted.join()) {
      page.expect(`the rows ${shown.join(" ") || "missing"}`, `the rows ${wanted.join(" ")}`);
    }
    page.expectText(/Page \d+ of \d+/, `Page ${number} of ${Math.ceil(matches.length / 10)}`);
  }
  async function search(text: string): Promise<void> {
    await page.type(text);
    await page.wait(1000);
    expectView(text, 1);
  }

  // The bug needs a page past the first, wherever the learner's version starts.
  await page.click("Last page");
  expectView("", 5);
  await search("tea");

  // These have several pages, so a new search has to go back to a first page that it could keep.
  for (const text of ["r", "g", ""]) {
    await search(text);
    await page.click("Next page");
    expectView(text, 2);
  }

  // A version may hide the counts when nothing matches, but what it does show has to be true.
  await page.type("zzz");
  await page.wait(1000);
  const text = document.body.innerText ?? document.body.textContent;
  if (/\d+–\d+ of \d+/.test(text)) page.expectText(/\d+–\d+ of \d+/, "0–0 of 0");
  if (/Page \d+ of (?![01](?!\d))/.test(text)) page.expectText(/Page \d+ of \d+/, "Page 1 of 1");
  page.expect(/#\d/.test(text) ? "some orders" : "no orders", "no orders");
};
