"use client";

import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from "react";
import type { Paging as PagingState } from "../../hooks/use-paging";
import { cx } from "../../lib/hookboard/cx";
import { without } from "../../lib/hookboard/without";
import { formatCount } from "../../lib/format-count";
import { revealTable } from "./reveal-table";

export interface PagingProps extends Omit<ComponentProps<"nav">, "onChange">, Partial<PagingState> {
  currentPage: number;
  totalPages: number;
  /** Called with the page to show. Default: `goTo`. */
  onChange?: (page: number) => void;
}

/** A `<nav>` with First, Previous, the position, Next and Last. Spread `paging` on it. */
export function Paging({
  currentPage,
  totalPages,
  goTo,
  onChange = goTo,
  className,
  ...props
}: PagingProps): ReactNode {
  const pressed = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const button = pressed.current;
    pressed.current = null;
    if (!button) return;
    revealTable(button.parentElement!);
    if (!button.disabled) return;
    // A button that its own press disables would drop focus, so hand it to the nearest live one.
    const live = [...button.parentElement!.querySelectorAll<HTMLElement>("button:enabled")];
    live.at(currentPage === 1 ? 0 : -1)?.focus({ preventScroll: true });
  }, [currentPage]);

  const renderButton = (label: string, page: number, icon: string): ReactNode => (
    <button
      type="button"
      aria-label={label}
      disabled={page === currentPage || page < 1 || page > totalPages}
      onClick={(event) => {
        pressed.current = event.currentTarget;
        onChange?.(page);
      }}
      className="grid size-8 place-items-center rounded-md outline-ring focus-visible:outline-2 enabled:hover:bg-muted disabled:opacity-35"
    >
      <svg aria-hidden viewBox="0 0 16 16" width={16} height={16} fill="none" stroke="currentColor">
        <path d={icon} strokeWidth={1.5} strokeLinecap="round" strokeLinejoin="round" />
      </svg>
    </button>
  );

  return (
    <nav
      data-slot="table-paging"
      aria-label="Pagination"
      className={cx("flex items-center text-sm", className)}
      {...without(props, "goBack", "goForward")}
    >
      {renderButton("First page", 1, "m12 4-4 4 4 4M4.5 4v8")}
      {renderButton("Previous page", currentPage - 1, "m10 4-4 4 4 4")}
      <span className="px-2 whitespace-nowrap tabular-nums">
        {`Page ${formatCount(currentPage)} of ${formatCount(totalPages)}`}
      </span>
      {renderButton("Next page", currentPage + 1, "m6 4 4 4-4 4")}
      {renderButton("Last page", totalPages, "m4 4 4 4-4 4m7.5-8v8")}
    </nav>
  );
}
