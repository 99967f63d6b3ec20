// For the recipes' seeded tests: a backend whose answers come late, out of order, or not at all.
import { act, cleanup, fireEvent } from "@testing-library/react";
import fc from "fast-check";
import { vi } from "vitest";

/** Lets timers and promises run. It needs fake timers. */
export const pass = (milliseconds = 1) => act(() => vi.advanceTimersByTimeAsync(milliseconds));

/** Holds each call of `handlers` until a step says what becomes of it. */
export function createLateBackend(handlers) {
  const open = [];
  const api = {};
  for (const [name, handle] of Object.entries(handlers)) {
    api[name] = (...args) =>
      new Promise((resolve, reject) => {
        let result;
        const run = () => (result ??= { value: structuredClone(handle(...args)) }).value;
        open.push({ name, args, run, resolve, reject });
      });
  }
  const take = (index) => open.splice(index % open.length, 1)[0];

  const steps = {
    /** The server does the work now, and its answer stays on the way. */
    arrive: (index) => void open[index % open.length]?.run(),
    answer(index = 0) {
      const call = take(index);
      call?.resolve(call.run());
    },
    fail: (index = 0) => take(index)?.reject(new Error("The server is busy.")),
    /** No answer comes, to any request, for longer than anyone waits. */
    async silence() {
      open.length = 0;
      await pass(31_000);
    },
  };

  async function answerAll() {
    await pass(300);
    while (open.length > 0) await perform(steps.answer);
  }
  return { api, open, steps, answerAll };
}

export async function perform(step, index = 0) {
  const waiting = step(index);
  // Any other `await` here would let an answer arrive outside `act`.
  if (waiting?.then) await waiting;
  await pass();
  await pass();
}

/** Runs `scenario` on seeded lists of [name, number]. A step's weight says how often it comes. */
export async function checkRandomSteps(weights, scenario) {
  const all = { arrive: 1, answer: 8, fail: 2, silence: 1, ...weights };
  const names = Object.entries(all).flatMap(([name, weight]) => Array(weight).fill(name));
  const step = fc.tuple(fc.noBias(fc.constantFrom(...names)), fc.nat(11));
  vi.useFakeTimers();
  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: "max" }), scenario);
  await fc.assert(property.afterEach(cleanup), { numRuns: 20 });
}

// Testing Library's role queries are too slow for thousands of steps.

export const findAll = (selector, scope = document) => [...scope.querySelectorAll(selector)];
export const textsOf = (selector) => findAll(selector).map(({ textContent }) => textContent);
export const getModal = () => findAll("dialog[open]").at(-1);

/** A button that the user can reach now: in the modal dialog, if one is open. */
export function findButton(name) {
  return findAll("button", getModal()).find(
    (button) => (button.getAttribute("aria-label") ?? button.textContent) === name,
  );
}

export function isOn(control) {
  return Boolean(control) && !control.disabled && control.getAttribute("aria-disabled") !== "true";
}

const isReachable = (control) => control && (getModal() ?? document).contains(control);

/** Does nothing for a control that is missing, disabled, or behind a modal dialog. */
export function click(control) {
  if (!isReachable(control) || control.disabled) return;
  act(() => control.focus());
  fireEvent.click(control);
}

export const press = (name) => click(findButton(name));

export function enter(input, value) {
  if (!isReachable(input) || input.readOnly) return;
  act(() => input.focus());
  fireEvent.change(input, { target: { value } });
}

export const pick = (list, index) => list[index % list.length];

/** Types into the search box, and waits out its delay. */
export async function searchFor(text) {
  enter(document.querySelector("[type=search]"), text);
  await pass(200);
}
