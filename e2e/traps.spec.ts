import { PATTERNS } from "./support/patterns";
import { button, freezeClock, radio, visit } from "./support/app";
import { expect, test } from "./support/fixtures";

/** For each trap: what its page says to try, and what the wrong and the right version then show. */
const TRIALS = {
  "hook-inside": {
    act: (stage) => button(stage, "Load the post").click(),
    wrong: /It crashed. Rendered more hooks/,
    right: /Hello, hooks · 0 likes/,
    error: /#310|Rendered more hooks/,
  },
  remount: {
    async act(stage, page) {
      await stage.getByRole("textbox").click();
      await page.keyboard.type("hello");
    },
    wrong: /holds “h”/,
    right: /holds “hello”/,
  },
  "use-callback": {
    async act(stage, page) {
      await radio(stage, "Small").click();
      await page.keyboard.press("ArrowRight");
      await page.keyboard.press("ArrowRight");
    },
    read: (stage) => stage.locator("label:has(:checked)"),
    wrong: /Medium/,
    right: /Large/,
  },
  "any-window": {
    async act(stage, page) {
      const heard = await page.evaluateHandle(() => ({
        message: new Promise((resolve) => addEventListener("message", () => resolve())),
      }));
      await stage.getByTitle("A stranger").contentFrame().getByRole("button").press("Enter");
      await heard.evaluate(({ message }) => message);
    },
    wrong: /panel is closed/,
    right: /panel is open/,
    async afterRight(stage) {
      await stage.getByTitle("The panel’s frame").contentFrame().getByRole("button").click();
      await expect(stage).toContainText("panel is closed");
    },
  },
  miscount: {
    act: (stage) => stage.getByRole("searchbox").fill("tea"),
    wrong: /41–50 of 50Page 5/,
    right: /1–7 of 7#2Green tea/,
  },
  restart: {
    usesClock: true,
    async act(stage, page) {
      await freezeClock(page);
      await button(stage, "Restart").click();
      for (const letter of "hello") {
        await stage.getByRole("textbox").press(letter);
        await page.clock.runFor(450);
      }
    },
    wrong: /Ticks: 0/,
    right: /Ticks: 2/,
  },
  wrapper: {
    act: (stage) => stage.getByRole("checkbox").check(),
    wrong: /Price is a <td>/,
    right: /Price is a <th>/,
  },
  "late-element": {
    async act(stage) {
      await button(stage, "Show the target").click();
      await button(stage, "Click me").click();
    },
    wrong: /heard: 0/,
    right: /heard: 1/,
  },
  eager: {
    async act(stage) {
      await button(stage, "Restart").click();
      await stage.getByRole("button", { name: "Make a move" }).click({ clickCount: 3 });
    },
    wrong: /\(3\)Calls to makeBoard: 4/,
    right: /\(3\)Calls to makeBoard: 1/,
  },
};

for (const { slug, traps } of PATTERNS) {
  for (const { id, title } of traps) {
    test(`${slug}, ${id}: the wrong version fails and the right one holds`, async ({
      page,
      allowError,
    }) => {
      const {
        act,
        read = (stage) => stage,
        wrong,
        right,
        afterRight,
        error,
        usesClock,
      } = TRIALS[id];
      if (error) allowError(error);
      if (usesClock) await page.clock.install();
      await visit(page, `/patterns/${slug}`);
      const trap = page.getByRole("group", { name: title.replaceAll("`", "") });

      for (const [name, expected] of [
        ["Wrong version", wrong],
        ["Right version", right],
      ]) {
        const stage = trap.getByRole("group", { name });
        await act(stage, page);
        await expect(read(stage)).toContainText(expected);
      }
      await afterRight?.(trap.getByRole("group", { name: "Right version" }));
    });
  }
}
