"use client";

import {
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
} from "react";
import { useStableCallback } from "../../hooks/use-stable-callback";
import { cx } from "../../lib/hookboard/cx";

export interface SearchProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onChange: (text: string) => void;
}

/**
 * A search `<input>` that reports its text. It shows what was typed until `value` catches up, so
 * state that arrives late, from a router or a transition, loses no keystroke and no IME composition.
 */
export function Search({
  value,
  onChange,
  onBlur,
  onKeyDown,
  className,
  ref,
  ...props
}: SearchProps): ReactNode {
  const [typed, setTyped] = useState({ since: value, texts: [] as string[] });
  if (typed.since !== value) {
    // An echo of our own text settles it and all before it. Any other value is the caller's word.
    const echo = typed.texts.indexOf(value);
    setTyped({ since: value, texts: echo < 0 ? [] : typed.texts.slice(echo + 1) });
  }

  const shown = typed.texts.at(-1) ?? value;

  const report = useStableCallback((text: string): void => {
    if (text === shown) return;
    setTyped(({ since, texts }) => ({ since, texts: [...texts, text] }));
    onChange(text);
  });

  const inputRef = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => inputRef.current!, []);
  // What was typed into the server's HTML, before React listened, fired no event.
  useEffect(() => {
    const { value: text, defaultValue } = inputRef.current!;
    if (text !== defaultValue) report(text);
  }, [report]);

  return (
    <input
      data-slot="table-search"
      type="search"
      aria-label="Search"
      placeholder="Search…"
      autoComplete="off"
      spellCheck={false}
      {...props}
      ref={inputRef}
      value={shown}
      onChange={(event) => report(event.target.value)}
      onBlur={(event) => {
        onBlur?.(event);
        setTyped({ since: value, texts: [] });
      }}
      onKeyDown={(event) => {
        onKeyDown?.(event);
        // The filter is already applied; Enter must not submit a form around the table.
        if (event.key === "Enter" && !event.nativeEvent.isComposing) event.preventDefault();
      }}
      className={cx(
        "h-8 min-w-0 rounded-md border border-input bg-background px-2.5 text-sm",
        "outline-ring placeholder:text-muted-foreground focus-visible:outline-2",
        className,
      )}
    />
  );
}
