import { render, screen } from "@testing-library/react";
import { notFound } from "next/dist/client/components/not-found";
import { redirect } from "next/dist/client/components/redirect";
import { unauthorized } from "next/dist/client/components/unauthorized";
import { UnrecognizedActionError } from "next/dist/client/components/unrecognized-action-error";
import { beforeEach, expect, it, vi } from "vitest";
import { ConfirmProvider } from "@/hooks/use-confirm";
import {
  checkRandomSteps,
  createLateBackend,
  enter,
  findButton,
  getModal,
  pass,
  perform,
  pick,
  press,
  textsOf,
} from "@/test/late-backend";
import { send } from "./actions";
import { Invoice } from "./invoice";

// `next/navigation` as a whole does not load in Vitest's VM, so its real parts are taken one by one.
vi.mock("next/navigation", () => import("next/dist/client/components/unrecognized-action-error"));
beforeEach(() => vi.useFakeTimers());

// A job outlasts its screen, so each test has an invoice of its own.
let invoices = 0;

function setUp(invoiceId = String(++invoices)) {
  const done = new Map();
  function handle({ requestId, note }) {
    if (!done.has(requestId)) done.set(requestId, note);
    return { message: "Done." };
  }
  const backend = createLateBackend({
    send: handle,
    archive: handle,
    makeVoid: handle,
    print: handle,
  });
  render(<Invoice invoiceId={invoiceId} actions={backend.api} />, { wrapper: ConfirmProvider });
  async function act(...steps) {
    for (const step of steps) await perform(typeof step === "string" ? () => press(step) : step);
  }
  return { ...backend, done, act };
}

const field = () => document.querySelector("dialog[open] input");
const type = (text) => () => enter(field(), text);
const rowStatus = () => textsOf("li [role=status]").join("");

function caught(call) {
  try {
    call();
  } catch (thrown) {
    return thrown;
  }
}

it("does each job once for each success that it reports, and keeps each note until then", async () => {
  const weights = { ask: 2, open: 4, type: 4, submit: 6, close: 3, arrive: 3, answer: 3, fail: 3 };
  const LABELS = { send: "Send", print: "Print" };
  let successes = 0;
  await checkRandomSteps(weights, async (list) => {
    const { steps, open, done } = setUp();
    // The model: each job's note, and the id of a try that the user has not been told the end of.
    const notes = { Send: "", Print: "" };
    const untold = {};
    let [typed, told] = [0, 0];
    const labelInModal = () => /Send|Print/.exec(getModal()?.textContent ?? "")?.[0];
    const userSteps = {
      ask: (index) => getModal() || press(pick(["Send", "Print"], index)),
      open: (index) => press(`${pick(["Send", "Print"], index)} with a note`),
      type: () => field() && enter(field(), (notes[labelInModal()] = `Note ${++typed}`)),
      submit: () => press(labelInModal()),
      close: () => press(field() ? "Close" : "Cancel"),
      // An action cannot be aborted, so its answer can still come.
      silence: () => pass(31_000),
      answer(index) {
        const { name, args } = pick(open, index) ?? {};
        if (!name) return;
        if (notes[LABELS[name]] === args[0].note) notes[LABELS[name]] = "";
        delete untold[name];
        told++;
        steps.answer(index);
      },
    };
    for (const [name, index] of list) {
      const [label, call] = [labelInModal(), pick(open, index)];
      await perform({ ...steps, ...userSteps }[name], index);

      for (const { name: job, args } of open)
        expect(args[0].requestId).toBe((untold[job] ??= args[0].requestId));
      expect(new Set(open.map((each) => each.name)).size).toBe(open.length);
      expect(done.size).toBeLessThanOrEqual(told + Object.keys(untold).length);
      if (field()) expect(field().value).toBe(notes[labelInModal()]);
      if (call && (name === "answer" || name === "fail")) {
        expect(rowStatus()).toContain(
          `${LABELS[call.name]}: ${name === "answer" ? "Done." : "The server"}`,
        );
        if (label !== LABELS[call.name]) expect(labelInModal()).toBe(label);
      }
    }
    successes += told;
  });
  expect(successes).toBeGreaterThan(0);
});

it("tells the user that the first is still running, in a panel that was closed and opened", async () => {
  const { act, open } = setUp();
  await act("Send with a note", type("Hi"), "Send", "Close", "Send with a note", "Send");
  expect(getModal()).toHaveTextContent("Your last one is still running.");
  expect(open).toHaveLength(1);
});

it("closes only its own panel when a job succeeds", async () => {
  const { act, steps } = setUp();
  await act("Send with a note", type("Hi"), "Send", "Close", "Print with a note", type("Later"));
  await act(steps.answer);
  expect([rowStatus(), field().value]).toEqual(["Send: Done.", "Later"]);
});

it("takes the last outcome away when the next action starts", async () => {
  const { act, steps } = setUp();
  await act("Send", "Send", steps.answer);
  expect(rowStatus()).toBe("Send: Done.");
  await act("Print", "Print");
  expect(rowStatus()).toBe("Print: Still running…");
});

it.each([
  ["a deploy", () => new UnrecognizedActionError("raw"), /has been updated/, true],
  ["a lost connection", () => new TypeError("raw"), /could not be reached/, false],
  ["a 502", () => new Error("<html>raw</html>"), /could not be reached/, false],
  ["a thrown error", () => Object.assign(new Error("raw"), { digest: "404" }), /went wrong/, false],
  ["notFound()", () => caught(notFound), /no longer exists/, false],
  ["unauthorized()", () => caught(unauthorized), /session has expired/, false],
])("puts %s in plain words, and keeps the note", async (_, createError, text, hasReload) => {
  vi.stubEnv("__NEXT_EXPERIMENTAL_AUTH_INTERRUPTS", "true");
  const { act, open } = setUp();
  await act("Send with a note", type("Hi"), "Send", () => open.pop().reject(createError()));
  expect(screen.getByRole("alert")).toHaveTextContent(text);
  expect(document.body).not.toHaveTextContent("raw");
  expect([field().value, Boolean(findButton("Reload"))]).toEqual(["Hi", hasReload]);
});

it("reports no success for a redirect, which may lead to a sign-in page", async () => {
  const { act, open } = setUp();
  await act("Send with a note", type("Hi"), "Send");
  await act(() => open.pop().reject(caught(() => redirect("/sign-in"))));
  expect([rowStatus(), getModal()]).toEqual(["", undefined]);
  await act("Send with a note");
  expect(field().value).toBe("Hi");
});

it("sends nothing while offline", async () => {
  vi.spyOn(navigator, "onLine", "get").mockReturnValue(false);
  const { act, open } = setUp();
  await act("Send", "Send");
  expect([textsOf("[role=alert]"), open]).toEqual([[expect.stringMatching(/offline/)], []]);
});

it("lets the user out of a question whose action never ends", async () => {
  const { act } = setUp();
  await act("Send", "Send", () => pass(30_000));
  expect(getModal()).toBeUndefined();
  expect(findButton("Reload")).toBeVisible();
});

it("writes and opens a stored note of version 1, with its request's id", async () => {
  const SAMPLE = '{"version":1,"note":"Paid in cash","requestId":"1-2-3-4"}';
  sessionStorage.setItem("invoice-note:sample:send", SAMPLE);
  const { act, open, steps } = setUp("sample");
  await act("Send with a note", "Send");
  expect(open[0].args[0]).toEqual({
    invoiceId: "sample",
    note: "Paid in cash",
    requestId: "1-2-3-4",
  });
  expect(sessionStorage.getItem("invoice-note:sample:send")).toBe(SAMPLE);
  await act(steps.answer);
  expect(sessionStorage.getItem("invoice-note:sample:send")).toBeNull();
});

it("has a stand-in that counts an emoji once, and does a request once", async () => {
  async function call(requestId, note) {
    const result = send({ invoiceId: "1", requestId, note });
    await vi.runAllTimersAsync();
    return Object.values(await result)[0];
  }
  expect(await call("a", "😀".repeat(100))).toMatch(/^Sent, with/);
  expect(await call("a", "")).toMatch(/^Sent already/);
  expect(await call("b", "😀".repeat(101))).toMatch(/at most 100/);
});
