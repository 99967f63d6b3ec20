"use client";

import { useEffect, useImperativeHandle, useRef, type ComponentProps, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import type { Filtering } from "../../hooks/use-filtered-items";
import { without } from "../../lib/hookboard/without";
import { useTypedText } from "./use-typed-text";

export interface SearchLabels {
  /** Its accessible name. Default: "Search". */
  search: string;
  /** Shown while it is empty. Default: "Search…". */
  placeholder: string;
}

export interface SearchProps
  extends Omit<ComponentProps<"input">, "value" | "onChange">, Partial<Filtering> {
  /** The text. Default: `filterText`. */
  value?: string;
  /** Called with the new text. Default: `setFilterText`. */
  onChange?: (text: string) => void;
  /** Milliseconds of quiet before a change is reported. Enter and blur do not wait. Default: 0. */
  delay?: number;
  /** Its words, in place of the English ones. */
  labels?: Partial<SearchLabels>;
}

/**
 * A search `<input>`. Spread `filtering` on it. It shows what was typed until its value catches up,
 * so state that arrives late, from a router or a transition, loses no keystroke or IME composition.
 */
export function Search({
  filterText = "",
  setFilterText,
  value = filterText,
  onChange = setFilterText,
  delay = 0,
  labels,
  onBlur,
  onKeyDown,
  className,
  ref,
  ...props
}: SearchProps): ReactNode {
  const { shown, type, flush, leave } = useTypedText(value, onChange, delay);

  const inputRef = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => inputRef.current!, []);
  // What was typed into the server's HTML, before React listened, fired no event.
  useEffect(() => {
    const { value: text, defaultValue } = inputRef.current!;
    if (text !== defaultValue) type(text);
  }, [type]);

  return (
    <input
      data-slot="table-search"
      type="search"
      aria-label={labels?.search ?? "Search"}
      placeholder={labels?.placeholder ?? "Search…"}
      autoComplete="off"
      spellCheck={false}
      {...without(props, "filters", "setFilter")}
      ref={inputRef}
      value={shown}
      onChange={(event) => type(event.target.value)}
      onBlur={(event) => {
        onBlur?.(event);
        leave();
      }}
      onKeyDown={(event) => {
        onKeyDown?.(event);
        if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
        // Enter must not submit a form around the table.
        event.preventDefault();
        flush();
      }}
      className={twMerge(
        "h-8 min-w-0 rounded-md border border-input bg-background px-2.5 text-sm",
        "outline-ring placeholder:text-muted-foreground focus-visible:outline-2",
        className,
      )}
    />
  );
}
