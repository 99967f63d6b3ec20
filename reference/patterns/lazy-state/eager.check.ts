import { createElement, useLayoutEffect, type ComponentType, type ReactNode } from "react";
import type { Check } from "@/reference/exercise/check/driver";
import { made } from "./board";

export const check: Check = async (page) => {
  page.expectText(/(\d ){8}\d/, "4 2 9 7 5 3 1 8 6", "the board");
  // Counted at the source, since the count on screen is the example's own to change.
  const before = made.boards;
  for (let move = 0; move < 3; move++) await page.click("Make a move");
  page.expectText(/Make a move \(\d+\)/, "Make a move (3)");
  const expectNoCalls = (): void =>
    page.expect(`${made.boards - before} more calls to makeBoard`, "0 more calls to makeBoard");
  expectNoCalls();

  // Moving the button into a child spares the game from these renders, but not from its parent's.
  await page.rerender();
  expectNoCalls();
  if (made.boards === 0) page.expect("no call to makeBoard at all", "one");

  // A board outside the component is made only once too, but then every game plays on that one.
  await page.mountTwice();
  page.expect(
    `${made.boards - before} new boards for the two games`,
    "2 new boards for the two games",
  );

  // An effect also makes it only once, but a render too late.
  let firstText = "";
  function Parent(): ReactNode {
    useLayoutEffect(() => void (firstText = document.body.textContent), []);
    return createElement(page.getDeclared<ComponentType>("default"));
  }
  await page.mount("mounted a new game", Parent);
  const hasBoard = /(\d ){8}\d/.test(firstText);
  page.expect(`${hasBoard ? "a" : "no"} board in the first render`, "a board in the first render");
};
