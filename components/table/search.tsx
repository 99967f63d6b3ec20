"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { cx } from "../../lib/cx";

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
  ...props
}: SearchProps): ReactNode {
  const [typed, setTyped] = useState({ since: value, texts: [] as string[] });
  if (typed.since !== value) {
    // An echo of our own text settles it and all before it. Any other value is the caller's word.
    const echo = typed.texts.indexOf(value);
    setTyped({ since: value, texts: echo < 0 ? [] : typed.texts.slice(echo + 1) });
  }

  return (
    <input
      data-slot="table-search"
      type="search"
      aria-label="Search"
      placeholder="Search…"
      autoComplete="off"
      spellCheck={false}
      {...props}
      value={typed.texts.at(-1) ?? value}
      onChange={({ target: { value: text } }) => {
        setTyped(({ since, texts }) => ({ since, texts: [...texts, text] }));
        onChange(text);
      }}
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
