import type { Check } from "@/reference/exercise/check/driver";
import { createSecondCaller } from "./second-caller";

export const check: Check = async (page) => {
  await page.click("Wrap the price cell");
  page.find("check in the box", ":checked");
  for (const [name, tag] of Object.entries({ Item: "th", Price: "th", Tea: "td" })) {
    const { localName } = page.find(`“${name}” cell`, "th, td", name);
    page.expect(`“${name}” in a <${localName}>`, `“${name}” in a <${tag}>`);
  }

  const Prices = createSecondCaller({
    Header: page.getDeclared("Header"),
    Cell: page.getDeclared("Cell"),
    PriceCell: page.getDeclared("PriceCell"),
  });
  await page.mount("put your PriceCell in the header and the body of another table", Prices);
  for (const [part, tag] of Object.entries({ thead: "th", tbody: "td" })) {
    const { localName } = page.find(`cell in the <${part}>`, `${part} :is(th, td)`);
    page.expect(`a <${localName}> in the <${part}>`, `a <${tag}> in the <${part}>`);
  }

  for (const [place, tag] of Object.entries({ body: "td", header: "th" })) {
    await page.click(`Show the ${place} cell`);
    const { localName } = page.find(`cell in the ${place}`, "th, td", `Late ${place}`);
    page.expect(`a <${localName}> from our own wrapper`, `a <${tag}> from our own wrapper`);
  }
};
