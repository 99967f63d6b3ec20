import type { QueryClient } from "@tanstack/react-query";
import { act, createElement, type ComponentType, type ReactNode } from "react";

/** Ends a check: what it saw is not what it expected. */
export class Mismatch extends Error {
  constructor(
    readonly saw: string,
    readonly expected: string,
  ) {
    super(`Saw ${saw}, and expected ${expected}.`);
  }
}

/** What a check can do to an example. It uses the page as a user would, and never reads code. */
export interface Driver {
  findAll: <Found extends HTMLElement>(selector: string) => Found[];
  /** The first match whose name or text includes `text`. With none, the check ends. */
  find: <Found extends HTMLElement>(what: string, selector: string, text?: string) => Found;
  /** Does something, lets React and the timers settle, and notes `did` for the report. */
  step: (did: string, action: () => void) => Promise<void>;
  /** Clicks the button or the labelled input of this name. */
  click: (name: string) => Promise<void>;
  /** Replaces the first input's text, key by key. The keys go to whatever has focus. */
  type: (text: string, msPerKey?: number) => Promise<void>;
  press: (key: "ArrowRight" | "Escape") => Promise<void>;
  /** A hook or a component from the top level of the learner's code. With none, the check ends. */
  getDeclared: <Value>(name: string) => Value;
  /** Replaces the example with another caller of the learner's hook or component. */
  mount: (did: string, Caller: ComponentType) => Promise<void>;
  /** Replaces the example with two new instances of it, which must not share their state. */
  mountTwice: () => Promise<void>;
  /** Renders the example again, as its parent would. */
  rerender: () => Promise<void>;
  queryClient: QueryClient;
  /** Moves the fake clock on. */
  wait: (ms: number) => Promise<void>;
  /** Ends the check unless the two descriptions are the same. */
  expect: (saw: string, expected: string) => void;
  /** The same, for the text on the page that matches `pattern`. Say `what` it is, if it does not. */
  expectText: (pattern: RegExp, expected: string, what?: string) => void;
}

/** A trap's steps and expectations. It resolves if the example behaves. */
export type Check = (page: Driver) => Promise<void>;

/** The learner's module. It exports all its top-level names. */
export type Code = Record<string, unknown> & { default: ComponentType };

interface Surroundings {
  code: Code;
  queryClient: QueryClient;
  render: (Example: ComponentType) => void;
  tick: (ms: number) => void;
  onStep: (did: string) => void;
  onMatch: (saw: string) => void;
}

const STEP_MS = 50;

/** Drives whatever is in the document, portals included. */
export function createDriver(surroundings: Surroundings): Driver {
  const { code, queryClient, render, tick, onStep, onMatch } = surroundings;

  async function perform(action: () => void, ms = 0): Promise<void> {
    await act(async () => action());
    // In small steps, so that a timer which an effect sets again gets its turn.
    for (let left = Math.max(ms, 2 * STEP_MS); left > 0; left -= STEP_MS) {
      await act(async () => tick(STEP_MS));
    }
  }

  const page: Driver = {
    findAll: (selector) => [...document.body.querySelectorAll<never>(selector)],
    find<Found extends HTMLElement>(what: string, selector: string, text = "") {
      const found = page.findAll<Found>(selector).find((each) => nameOf(each).includes(text));
      if (!found) throw new Mismatch(`no ${what}`, "one");
      return found;
    },
    step(did, action) {
      onStep(did);
      return perform(action);
    },
    click(name) {
      const control = page.find(`control named “${name}”`, "button, input, [role=radio]", name);
      return page.step(`clicked “${name}”`, () => focusAndClick(control));
    },
    async type(text, msPerKey) {
      const input = page.find("text input", "input:not([type=checkbox], [type=radio]), textarea");
      await page.step(text ? `typed “${text}”` : "cleared the text", () => input.focus());
      if (!text) await perform(() => typeLetter("", true));
      for (const [index, letter] of [...text].entries()) {
        await perform(() => typeLetter(letter, index === 0), msPerKey);
      }
    },
    press: (key) => page.step(`pressed ${key}`, () => pressKey(key)),
    getDeclared<Value>(name: string) {
      if (!code[name]) throw new Mismatch(`no ${name}`, "one that other code can use");
      return code[name] as Value;
    },
    mount: (did, Caller) => page.step(did, () => render(Caller)),
    mountTwice() {
      const Pair = (): ReactNode => [1, 2].map((key) => createElement(code.default, { key }));
      return page.mount("mounted two of it", Pair);
    },
    rerender: () => page.mount("rendered it again", code.default),
    queryClient,
    wait(ms) {
      if (ms > 1000) onStep(`waited ${ms / 1000} seconds`);
      return perform(() => {}, ms);
    },
    expect(saw, expected) {
      if (saw !== expected) throw new Mismatch(saw, expected);
      onMatch(saw);
    },
    expectText(pattern, expected, what) {
      const [saw] = pattern.exec(document.body.innerText ?? document.body.textContent) ?? [];
      const describe = (text: string): string => (what ? `“${text}” as ${what}` : `“${text}”`);
      page.expect(
        saw ? describe(saw) : `no text like “${expected}” on the page`,
        describe(expected),
      );
    },
  };
  return page;
}

/** A control's label or text. */
export function nameOf(element: Element): string {
  const label = (element as HTMLInputElement).labels?.[0];
  return (element.getAttribute("aria-label") ?? (label ?? element).textContent).trim();
}

function focusAndClick(control: HTMLElement): void {
  control.focus();
  control.click();
}

function typeLetter(letter: string, isFirst: boolean): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  // Through the prototype, or React would take the new value for its own and report no change.
  Reflect.set(Object.getPrototypeOf(field), "value", (isFirst ? "" : field.value) + letter, field);
  field.dispatchEvent(new InputEvent("input", { bubbles: true, data: letter }));
}

/** A made-up key press has no default action, so this adds the browser's. */
function pressKey(key: string): void {
  const target = document.activeElement ?? document.body;
  const settings = { key, bubbles: true, cancelable: true };
  if (!target.dispatchEvent(new KeyboardEvent("keydown", settings))) return;

  if (key === "Escape") {
    const dialog = document.querySelector<HTMLDialogElement>("dialog[open]");
    if (dialog?.dispatchEvent(new Event("cancel", { cancelable: true }))) {
      dialog.open = false;
      dialog.dispatchEvent(new Event("close"));
    }
  } else if (target.matches("[type=radio]")) {
    const radios = [...document.querySelectorAll<HTMLElement>("[type=radio]")];
    focusAndClick(radios[(radios.indexOf(target as HTMLElement) + 1) % radios.length]!);
  }
}
