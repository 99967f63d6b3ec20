"use client";

import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import type { CursorPaging as PagingState } from "../../hooks/table-state/cursor-paging";
import { formatCount } from "../../lib/hookboard/format-count";
import { withDefaults } from "../../lib/hookboard/props";
import { PageButton } from "./page-button";
import { PAGING_LABELS, type PagingLabels } from "./paging-labels";
import { revealTable } from "./reveal-table";

/** The text that `Table.CursorPaging` shows or announces. */
export interface CursorPagingLabels extends Omit<PagingLabels, "last" | "position"> {
  /** The text between the buttons. It gets its number as a localized string. Default: "Page 2". */
  position: (page: string) => string;
}

const LABELS: CursorPagingLabels = { ...PAGING_LABELS, position: (page) => `Page ${page}` };

export interface CursorPagingProps extends ComponentProps<"nav">, PagingState {
  /** Replaces the English text. */
  labels?: Partial<CursorPagingLabels>;
  /** The locale for formatting numbers. Default: "en". */
  locale?: string;
}

/** A `<nav>` with First, Previous, the page number and Next. Spread `useCursorTable`'s `paging` on it. */
export function CursorPaging({
  currentPage,
  hasPrevious,
  hasNext,
  goBack,
  goForward,
  goToFirst,
  labels: givenLabels,
  locale,
  className,
  ...props
}: CursorPagingProps): ReactNode {
  const labels = withDefaults(LABELS, givenLabels);

  // This waits for the page to change, which can be well after the click.
  const pressed = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (pressed.current) revealTable(pressed.current.parentElement!);
    pressed.current = null;
  }, [currentPage]);

  // Not `disabled`, which would drop focus: Next is off on the last page, and while any page loads.
  const renderButton = (
    name: "first" | "previous" | "next",
    isOn: boolean,
    go: () => void,
  ): ReactNode => (
    <PageButton
      icon={name}
      aria-label={labels[name]}
      aria-disabled={!isOn}
      onClick={(event) => {
        if (!isOn) return;
        pressed.current = event.currentTarget;
        go();
      }}
    />
  );

  return (
    <nav
      data-slot="table-cursor-paging"
      aria-label={labels.pagination}
      className={twMerge("flex items-center text-sm", className)}
      {...props}
    >
      {renderButton("first", hasPrevious, goToFirst)}
      {renderButton("previous", hasPrevious, goBack)}
      {/* With no `Table.Stats` beside it, this is what announces a new page. */}
      <span aria-live="polite" className="px-2 whitespace-nowrap tabular-nums">
        {labels.position(formatCount(currentPage, locale))}
      </span>
      {renderButton("next", hasNext, goForward)}
    </nav>
  );
}
