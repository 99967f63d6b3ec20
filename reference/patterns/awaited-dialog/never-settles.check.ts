import type { Check } from "@/reference/exercise/check/driver";
import { createSecondCaller, type UseAsk } from "./second-caller";

const STATUS = /Waiting for an answer|Kept|Deleted/;

export const check: Check = async (page) => {
  await page.click("Delete the file");
  // A user may take their time, so a timeout is no fix.
  await page.wait(10_000);
  page.expectText(STATUS, "Waiting for an answer");
  await page.press("Escape");
  page.expectText(STATUS, "Kept");
  const isOpen = page.findAll("div[role=alertdialog], dialog[open]").length > 0;
  page.expect(isOpen ? "the dialog still open" : "the dialog gone", "the dialog gone");

  for (const [answer, outcome] of Object.entries({ No: "Kept", Yes: "Deleted" })) {
    await page.click("Delete the file");
    await page.click(answer);
    page.expectText(STATUS, outcome);
  }

  const Sender = createSecondCaller(page.getDeclared<UseAsk>("useAsk"));
  await page.mount("called your useAsk from another component", Sender);
  const answers: string[] = [];
  for (const reply of ["Yes", "Escape", "No", "Escape", "Yes"]) {
    await page.click("Send");
    await (reply === "Escape" ? page.press(reply) : page.click(reply));
    answers.push(reply === "Yes" ? "yes" : "no");
    page.expectText(/Answers: \[.*?\]/, `Answers: [${answers.join(", ")}]`);
  }
};
