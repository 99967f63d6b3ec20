import { fireEvent, render } from "@testing-library/react";
import { Activity } from "react";
import { beforeEach, expect, it, vi } from "vitest";
import {
  checkRandomSteps,
  createLateBackend,
  enter,
  getModal,
  perform,
  pick,
  press,
  textsOf,
} from "@/test/late-backend";
import { withQueries } from "@/test/query";
import { ExpensesScreen } from ".";

// jsdom has neither method.
beforeEach(() => {
  HTMLDialogElement.prototype.showModal = function () {
    this.open = true;
  };
  HTMLDialogElement.prototype.close = function () {
    this.open = false;
  };
});

const IDS = ["Taxi", "Dinner", "Desk"];
const fetchExpenses = () => IDS.map((id) => ({ id, title: id, employee: "Ana", amount: 1 }));

it("keeps the reason until the server has it, and labels only its own expense", async () => {
  const weights = { ask: 4, type: 8, send: 8, cancel: 1, escape: 4, next: 3, answer: 3, arrive: 0 };
  let rejections = 0;
  await checkRandomSteps(weights, async (list) => {
    const stored = {};
    const { api, steps, open, answerAll } = createLateBackend({
      fetchExpenses,
      rejectExpense: ({ id, reason }) => void (stored[id] = reason),
    });
    render(<ExpensesScreen api={api} />, withQueries());
    await perform(steps.silence);
    await perform(() => press("Retry"));
    await answerAll();

    const field = () => document.querySelector("input");
    const userSteps = {
      ask: () => press("Reject the expense"),
      type: (index) => enter(field(), pick([" ", "No receipt", "<b>Too much</b>"], index)),
      send: () => press("Reject"),
      cancel: () => press("Cancel"),
      escape: () => getModal() && fireEvent.keyDown(field(), { key: "Escape" }),
      next: () => press("Next expense"),
    };
    for (const [name, index] of list) {
      const [wasSending, text] = [open.length > 0, field()?.value];
      await perform({ ...steps, ...userSteps }[name], index);

      expect(open.length).toBeLessThanOrEqual(1);
      if (wasSending) expect(field()?.value).toBe(name === "answer" ? undefined : text);
      if (wasSending && open.length === 0 && name !== "answer") {
        expect(textsOf("[role=alert]")).toEqual([expect.stringMatching(/busy|in time/)]);
      }
      const [card] = textsOf("div[role=status]");
      const reason = stored[IDS.find((id) => card.startsWith(id))];
      expect(card).toContain(reason ? `Rejected: ${reason}` : "Waiting for your decision.");
    }
    expect(Object.values(stored)).not.toContain("");
    rejections += Object.keys(stored).length;
  });
  expect(rejections).toBeGreaterThan(0);
});

it("keeps the question and its text when it fails while a router hides the page", async () => {
  vi.useFakeTimers();
  const { api, steps, answerAll } = createLateBackend({ fetchExpenses, rejectExpense() {} });
  const page = (mode) => (
    <Activity mode={mode}>
      <ExpensesScreen api={api} />
    </Activity>
  );
  const { rerender } = render(page("visible"), withQueries());
  await answerAll();
  await perform(() => press("Reject the expense"));
  await perform(() => enter(document.querySelector("input"), "No receipt"));
  await perform(() => press("Reject"));
  await perform(() => rerender(page("hidden")));
  await perform(steps.fail);
  await perform(() => rerender(page("visible")));
  expect(getModal().querySelector("input")).toHaveValue("No receipt");
  expect(textsOf("[role=alert]")).toEqual(["The server is busy."]);
});
