"use client";

import { use, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import { wrapText } from "../../lib/hookboard/wrap-text";
import { SortingContext, usePlace } from "./context";
import { Cell, type CellProps } from "./parts";

export interface ColumnProps extends CellProps {
  /** The key that this column sorts by. It is not a DOM id, so two tables can share it. */
  id?: string;
}

const ARIA_SORT = { asc: "ascending", desc: "descending" } as const;
const ARROWS = {
  asc: "M8 13V3M4 7l4-4 4 4",
  desc: "M8 3v10M4 9l4 4 4-4",
  none: "m5 6 3-3 3 3M5 10l3 3 3-3",
};

/** A column's `<th>`. With an `id`, in a Header that has sorting, it holds a sort button. */
export function Column({ id, children, ...props }: ColumnProps): ReactNode {
  usePlace("Table.Column", "Table.Header");
  const { sortKey, sortDir = "asc", onSort } = use(SortingContext);
  if (!id || !onSort) return <Cell {...props}>{children}</Cell>;

  const isSorted = sortKey === id;
  return (
    <Cell aria-sort={isSorted ? ARIA_SORT[sortDir] : undefined} {...props}>
      <button
        type="button"
        onClick={() => onSort(id)}
        className={twMerge(
          "-mx-1.5 inline-flex min-h-7 items-center gap-1 rounded-md px-1.5 whitespace-nowrap",
          "outline-ring hover:text-foreground focus-visible:outline-2",
          isSorted && "text-foreground",
        )}
      >
        {wrapText(children)}
        <svg
          aria-hidden
          viewBox="0 0 16 16"
          width={12}
          height={12}
          fill="none"
          stroke="currentColor"
        >
          <path d={ARROWS[isSorted ? sortDir : "none"]} strokeWidth={1.5} strokeLinecap="round" />
        </svg>
      </button>
    </Cell>
  );
}
