import { render, screen } from "@testing-library/react";
import { beforeEach, expect, it, vi } from "vitest";
import { ConfirmProvider } from "@/hooks/use-confirm";
import {
  checkRandomSteps,
  click,
  createLateBackend,
  enter,
  findAll,
  findButton,
  getModal,
  isOn,
  perform,
  pick,
  press,
  textsOf,
} from "@/test/late-backend";
import { withQueries } from "@/test/query";
import { Contacts } from "./contacts";
import { createEdits } from "./edits";

beforeEach(() => vi.useFakeTimers());

const NAMES = ["Ana", "Bo", "Cy"];

async function setUp() {
  const stored = Object.fromEntries(NAMES.map((id) => [id, { id, name: id, email: `${id}@0` }]));
  const backend = createLateBackend({
    fetchContacts: () => Object.values(stored),
    saveContact: (contact) => (stored[contact.id] = contact),
  });
  const edits = createEdits();
  const page = (
    <ConfirmProvider>
      <Contacts api={backend.api} edits={edits} />
    </ConfirmProvider>
  );
  const { rerender } = render(page, withQueries());
  await backend.answerAll();
  async function act(...steps) {
    for (const step of steps) await perform(typeof step === "string" ? () => press(step) : step);
  }
  return { ...backend, stored, act, leave: () => rerender(null), comeBack: () => rerender(page) };
}

const openId = () => textsOf("[role=dialog] h3")[0];
const emailField = () => findAll("[role=dialog] input")[1];
const openRow = (id) => () => click(document.querySelector(`[data-opens=${id}]`));
const type = (text) => () => enter(emailField(), text);

it("asks before it drops text, and lets no answer reach another record", async () => {
  const weights = {
    row: 4,
    next: 2,
    previous: 1,
    close: 1,
    type: 7,
    save: 3,
    saveAndNext: 3,
    discard: 2,
    keep: 2,
    answer: 4,
    arrive: 0,
  };
  const seen = { questions: 0, moves: 0 };
  await checkRandomSteps(weights, async (list) => {
    const { steps, open, stored, answerAll } = await setUp();
    // The model: what each form must show, and the opening that "Save and next" was pressed in.
    const wanted = Object.fromEntries(NAMES.map((id) => [id, stored[id].email]));
    const findSave = (id) => open.find(({ args }) => args[0].id === id);
    const safeText = (id) => (findSave(id)?.args[0] ?? stored[id]).email;
    let goOn;
    let typed = 0;

    const userSteps = {
      row: (index) => openRow(pick(NAMES, index))(),
      next: () => press("Next"),
      previous: () => press("Previous"),
      close: () => press("Close"),
      save: () => press("Save"),
      keep: () => press("Keep editing"),
      type() {
        if (openId() && !getModal()) type((wanted[openId()] = `${openId()}@${++typed}`))();
      },
      saveAndNext() {
        const isPressed = isOn(findButton("Save and next"));
        press("Save and next");
        if (isPressed) goOn = findSave(openId());
      },
      discard() {
        if (getModal()) wanted[openId()] = safeText(openId());
        press("Discard");
      },
    };

    for (const [name, index] of list) {
      const before = openId();
      const wasSafe = !before || wanted[before] === safeText(before);
      const movesOn = name === "answer" && goOn && goOn === pick(open, index) && wasSafe;
      await perform({ ...steps, ...userSteps }[name], index);

      if (name in steps) expect(openId()).toBe(movesOn ? NAMES[NAMES.indexOf(before) + 1] : before);
      else if (!wasSafe && name !== "discard") expect(openId()).toBe(before);
      if (openId() !== before) goOn = undefined;
      if (openId()) expect(emailField().value).toBe(wanted[openId()]);
      seen.questions += getModal() ? 1 : 0;
      seen.moves += movesOn ? 1 : 0;
    }

    await perform(userSteps.keep);
    await answerAll();
    const labels = textsOf("li").map((text) => /(Not saved|Edited)$/.test(text));
    for (const [index, id] of NAMES.entries()) {
      if (wanted[id] !== stored[id].email) expect(labels[index], id).toBe(true);
      else expect(textsOf("li")[index]).toContain(wanted[id]);
    }
  });
  expect(Math.min(seen.questions, seen.moves)).toBeGreaterThan(0);
});

it("names a record whose save fails after the user has moved on, and brings its text back", async () => {
  const { act, steps } = await setUp();
  await act(openRow("Ana"), type("new@a"), "Save", "Next", steps.fail);
  expect(textsOf("[role=alert]")).toEqual(["Ana was not saved. The server is busy."]);
  expect(emailField().value).toBe("Bo@0");
  await act("Review");
  expect([openId(), emailField().value]).toEqual(["Ana", "new@a"]);
});

it("does not move on from a later opening of the same record", async () => {
  const { act, steps } = await setUp();
  await act(openRow("Ana"), "Save and next", "Close", openRow("Ana"), steps.answer);
  expect(openId()).toBe("Ana");
  expect(screen.getByText("Saved Ana.")).toBeVisible();
});

it("stays, and says so, when more was typed during Save and next", async () => {
  const { act, steps } = await setUp();
  await act(openRow("Ana"), type("one@a"), "Save and next", type("two@a"), steps.answer);
  expect([openId(), emailField().value]).toEqual(["Ana", "two@a"]);
  expect(screen.getByText("Saved Ana. What you typed since is not saved yet.")).toBeVisible();
});

it("keeps text and a failure through a visit to another page", async () => {
  const { act, steps, leave, comeBack, answerAll } = await setUp();
  await act(openRow("Bo"), type("new@b"), "Save", leave, steps.fail, comeBack, answerAll, "Review");
  expect(emailField().value).toBe("new@b");
});

it("does not let a list that was read before a save undo it", async () => {
  const { act, steps, leave, comeBack, answerAll, open } = await setUp();
  await act(openRow("Bo"), type("new@b"), "Save", leave, comeBack);
  await act(() => steps.arrive(open.length - 1), steps.answer, answerAll);
  expect(textsOf("li")[1]).toContain("new@b");
});

it("keeps focus on Next, and returns it to the row that was open last", async () => {
  const { act } = await setUp();
  await act(openRow("Ana"), "Next");
  expect(findButton("Next")).toHaveFocus();
  await act("Close");
  expect(document.activeElement.dataset.opens).toBe("Bo");
});
