"use client";

import { useEffect, useImperativeHandle, useRef, type ComponentProps, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import type { Filtering } from "../../hooks/use-filtered-items";
import { useSearchInput } from "../../hooks/use-search-input";
import { without } from "../../lib/hookboard/without";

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
  /** Debounces `onChange` by this many milliseconds. Enter and blur do not wait. Default: 0. */
  delay?: number;
  /** Keeps the typed text on blur, while the value is on its way. It is part of `filtering`. */
  isPending?: boolean;
  /** Replaces the English text. */
  labels?: Partial<SearchLabels>;
}

/**
 * A search `<input>`. Spread `filtering` on it. It shows what the user typed until its value
 * catches up, so no keystroke or IME composition is lost to a slow router or transition.
 */
export function Search({
  filterText = "",
  setFilterText,
  value = filterText,
  onChange = setFilterText,
  delay = 0,
  isPending = false,
  labels,
  onBlur,
  onKeyDown,
  className,
  ref,
  ...props
}: SearchProps): ReactNode {
  const filtering = {
    filterText: value,
    setFilterText: (text: string) => onChange?.(text),
    isPending,
  };
  const { inputProps } = useSearchInput(filtering, { delay });
  const { onChange: type } = inputProps;

  const inputRef = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => inputRef.current!, []);
  // Pick up anything that the user typed before hydration.
  useEffect(() => {
    const input = inputRef.current!;
    if (input.value !== input.defaultValue) type(input.value);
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
      {...inputProps}
      onBlur={(event) => {
        onBlur?.(event);
        inputProps.onBlur();
      }}
      onKeyDown={(event) => {
        onKeyDown?.(event);
        inputProps.onKeyDown(event);
      }}
      className={twMerge(
        "h-8 min-w-0 rounded-md border border-input bg-background px-2.5 text-sm",
        "outline-ring placeholder:text-muted-foreground focus-visible:outline-2",
        className,
      )}
    />
  );
}
