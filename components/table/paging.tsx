"use client";

import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import { isStepOf, type Paging as PagingState } from "../../hooks/table-state/paging";
import { formatCount } from "../../lib/hookboard/format-count";
import { withDefaults } from "../../lib/hookboard/props";
import { PageButton, type PageIcon } from "./page-button";
import { PAGING_LABELS, type PagingLabels } from "./paging-labels";
import { revealTable } from "./reveal-table";

export interface PagingProps extends Omit<ComponentProps<"nav">, "onChange">, Partial<PagingState> {
  /** The current page, counting from 1. */
  currentPage: number;
  /** The number of pages. */
  totalPages: number;
  /** Replaces the English text. */
  labels?: Partial<PagingLabels>;
  /** The locale for formatting numbers. Default: "en". */
  locale?: string;
  /** Called with the page to show. Default: `goTo`. */
  onChange?: (page: number) => void;
}

/** A `<nav>` with First, Previous, the position, Next and Last. Spread `paging` on it. */
export function Paging({
  currentPage,
  totalPages,
  goTo,
  goBack,
  goForward,
  onChange = goTo,
  labels: givenLabels,
  locale,
  className,
  ...props
}: PagingProps): ReactNode {
  const labels = withDefaults(PAGING_LABELS, givenLabels);

  // These wait for the page to change, which can be well after the click.
  const pressed = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const button = pressed.current;
    pressed.current = null;
    if (!button) return;
    const nav = button.parentElement!;
    revealTable(nav);
    // A button that becomes disabled loses focus, so move focus to the nearest enabled one.
    if (button.disabled) {
      const enabled = [...nav.querySelectorAll<HTMLElement>("button:enabled")];
      enabled.at(currentPage === 1 ? 0 : -1)?.focus({ preventScroll: true });
    }
  }, [currentPage]);

  // The hook's `goBack` and `goForward` add up while `currentPage` waits for a router.
  function go(page: number, step?: () => void): void {
    if (step && (!onChange || isStepOf(step, onChange))) step();
    else onChange?.(page);
  }

  function isDisabled(page: number, step?: () => void): boolean {
    const hasOnlyOtherSteps = !onChange && !step && Boolean(goBack ?? goForward);
    return page === currentPage || page < 1 || page > totalPages || hasOnlyOtherSteps;
  }

  const renderButton = (
    label: string,
    page: number,
    icon: PageIcon,
    step?: () => void,
  ): ReactNode => (
    <PageButton
      icon={icon}
      aria-label={label}
      disabled={isDisabled(page, step)}
      onClick={(event) => {
        pressed.current = event.currentTarget;
        go(page, step);
      }}
    />
  );

  return (
    <nav
      data-slot="table-paging"
      aria-label={labels.pagination}
      className={twMerge("flex items-center text-sm", className)}
      {...props}
    >
      {renderButton(labels.first, 1, "first")}
      {renderButton(labels.previous, currentPage - 1, "previous", goBack)}
      <span className="px-2 whitespace-nowrap tabular-nums">
        {labels.position(formatCount(currentPage, locale), formatCount(totalPages, locale))}
      </span>
      {renderButton(labels.next, currentPage + 1, "next", goForward)}
      {renderButton(labels.last, totalPages, "last")}
    </nav>
  );
}
