import type { Check } from "@/reference/exercise/check/driver";

export const check: Check = async (page) => {
  const findInput = (): HTMLInputElement => page.find("text input", "input, textarea");
  const first = findInput();
  await page.type("hello");
  const { value } = findInput();
  page.expect(`“${value}” in the input`, "“hello” in the input");
  // `autoFocus` hides a remount, but each key still loses the caret and the undo history.
  page.expect(first.isConnected ? "one input throughout" : "a new input", "one input throughout");
  page.expectText(/(?<=holds “).*(?=”)/, "hello", "the hook’s text");

  // A component that is memoized on something else lasts only until that changes.
  await page.rerender();
  await page.type("bye");
  page.expect(first.isConnected ? "still that input" : "a new input", "still that input");
  page.expectText(/(?<=holds “).*?(?=”)/, "bye", "the hook’s text");

  await page.mountTwice();
  await page.type("one");
  const texts = page.findAll<HTMLInputElement>("input, textarea").map((input) => input.value);
  page.expect(`the texts “${texts.join("” and “")}”`, "the texts “one” and “”");
};
