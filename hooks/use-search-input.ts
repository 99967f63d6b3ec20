"use client";

import { useEffect, useReducer, type SetStateAction } from "react";
import { useStableActions } from "./stable-actions";
import { useStableCallback } from "./use-stable-callback";

export interface SearchFiltering {
  /** The text that is being searched for. It may arrive late, as from a router. */
  filterText: string;
  /** Called with the text to search for. */
  setFilterText: (text: string) => void;
  /** Keeps the typed text on blur, while it is on its way to `filterText`. Default: false. */
  isPending?: boolean;
}

export interface SearchInputOptions {
  /** Debounces `setFilterText` by this many milliseconds. Enter and blur do not wait. Default: 0. */
  delay?: number;
}

/** The parts of a keyboard event that the input needs, so that any library's event fits. */
interface KeyEvent {
  key: string;
  nativeEvent: { isComposing: boolean };
  preventDefault: () => void;
  /** React Aria stops each key that has a handler, unless this is called. */
  continuePropagation?: () => void;
}

export interface SearchInputResult {
  /** Spread it on a text input. `onChange` takes a change event or the text itself. */
  inputProps: {
    value: string;
    onChange: (change: string | { target: { value: string } }) => void;
    onBlur: () => void;
    onKeyDown: (event: KeyEvent) => void;
  };
  /** Empties the input, drops any debounced text, and calls `setFilterText` with "" at once. */
  clear: () => void;
}

/**
 * Makes any library's text input a search box. It shows what the user typed until `filterText`
 * catches up, so a slow router or transition loses no keystroke and does not move the caret.
 *
 * @param filtering The `filtering` of a table hook, or your own text and its setter.
 * @example
 * const { inputProps } = useSearchInput(table.filtering, { delay: 200 });
 * <TextField {...inputProps} label="Search" />
 */
export function useSearchInput(
  filtering: SearchFiltering,
  { delay = 0 }: SearchInputOptions = {},
): SearchInputResult {
  const { filterText, setFilterText, isPending = false } = filtering;
  const { text, type, flush, finish, clear } = useTypedText(
    filterText,
    setFilterText,
    delay,
    isPending,
  );

  function onChange(change: string | { target: { value: string } }): void {
    type(typeof change === "string" ? change : change.target.value);
  }

  function onKeyDown(event: KeyEvent): void {
    // A dialog around the input needs Escape. A table around it would take the other keys.
    if (event.key === "Escape") event.continuePropagation?.();
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    // Enter must not submit a form around the table.
    event.preventDefault();
    flush();
  }

  const handlers = useStableActions({ onChange, onBlur: finish, onKeyDown });
  return { inputProps: { value: text, ...handlers }, clear };
}

interface Typing {
  /** The caller's value, as of the last render. */
  value: string;
  /** The texts that went to `onChange` and have not come back as `value` yet, oldest first. */
  sent: string[];
  /** The text that is waiting for the debounce delay to end. */
  unsent?: string;
  /** Whether the user has left the input since the last text was sent. */
  hasLeft?: boolean;
}

interface TypedText {
  /** The text to show in the input. */
  text: string;
  type: (text: string) => void;
  /** Sends the debounced text now. */
  flush: () => void;
  /** Call it on blur. It sends the debounced text, or drops text that the caller rejected. */
  finish: () => void;
  clear: () => void;
}

/** Keeps what the user typed on screen until `value` catches up, and debounces `onChange`. */
function useTypedText(
  value: string,
  onChange: (text: string) => void,
  delay: number,
  isPending: boolean,
): TypedText {
  // Not `useState`, which applies a key to the state of a transition that has not been committed.
  const [typing, setTyping] = useReducer(applyChange, { value, sent: [] });
  if (typing.value !== value) setTyping(receiveValue(typing, value));
  // Text that has not come back by now was rejected.
  else if (typing.hasLeft && !isPending) setTyping({ value, sent: [], unsent: typing.unsent });
  const { unsent } = typing;
  const lastSent = typing.sent.at(-1) ?? value;

  function send(text: string): void {
    const isNew = text !== lastSent;
    setTyping(({ value, sent }) => ({ value, sent: isNew ? [...sent, text] : sent }));
    if (isNew) onChange(text);
  }

  const type = useStableCallback((text: string): void => {
    if (delay > 0) setTyping((previous) => ({ ...previous, unsent: text }));
    else send(text);
  });

  const flush = useStableCallback((): void => {
    if (unsent !== undefined) send(unsent);
  });
  useEffect(() => {
    if (unsent === undefined) return;
    const timer = setTimeout(flush, delay);
    return () => clearTimeout(timer);
  }, [unsent, delay, flush]);

  function finish(): void {
    if (unsent === undefined) setTyping((previous) => ({ ...previous, hasLeft: true }));
    else flush();
  }

  const clear = useStableCallback((): void => {
    setTyping(({ value, sent }) => {
      const isNew = (sent.at(-1) ?? value) !== "";
      return { value, sent: isNew ? [...sent, ""] : sent };
    });
    onChange("");
  });

  return { text: unsent ?? lastSent, type, flush, finish, clear };
}

function applyChange(typing: Typing, change: SetStateAction<Typing>): Typing {
  return typeof change === "function" ? change(typing) : change;
}

/** If the new value is a text that was sent, keeps what was typed after it. If not, it wins. */
function receiveValue(typing: Typing, value: string): Typing {
  const index = typing.sent.indexOf(value);
  if (index >= 0) return { ...typing, value, sent: typing.sent.slice(index + 1) };
  // A text that came back trimmed stays as it was typed, or the next word would join the last.
  const trimmed = typing.sent.findIndex((text) => isTrimmedTo(text, value));
  if (trimmed >= 0) return { ...typing, value, sent: typing.sent.slice(trimmed) };
  return { value, sent: [] };
}

/** Whether `value` is `text` with fewer spaces, in any letter case. */
function isTrimmedTo(text: string, value: string): boolean {
  const toWords = (each: string): string => each.trim().replace(/\s+/g, " ").toLowerCase();
  return text.length > value.length && toWords(text) === toWords(value);
}
