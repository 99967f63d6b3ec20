import type { ComponentProps, ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import type { TableStats } from "../../hooks/table-state/types";
import { formatCount } from "../../lib/hookboard/format-count";
import { without } from "../../lib/hookboard/without";
import { wrapText } from "../../lib/hookboard/wrap-text";

export interface StatsLabels {
  /** The counts, given as text in the locale. Default: "1–10 of 250". */
  range: (start: string, end: string, total: string) => string;
}

export interface StatsProps extends ComponentProps<"p">, TableStats {
  /** Its words, in place of the English ones. */
  labels?: Partial<StatsLabels>;
  /** How its numbers are written. Default: "en". */
  locale?: string;
}

/** A live `<p>` that reads "1–10 of 250", then its children. Spread `stats` on it. */
export function Stats({
  start,
  end,
  totalItems,
  labels,
  locale,
  className,
  children,
  ...props
}: StatsProps): ReactNode {
  const range = labels?.range ?? ((first, last, total) => `${first}–${last} of ${total}`);
  const format = (count: number): string => formatCount(count, locale);
  return (
    <p
      data-slot="table-stats"
      role="status"
      className={twMerge("text-sm text-muted-foreground tabular-nums", className)}
      {...without(props, "unfilteredItems")}
    >
      {/* Isolated, or an English range would be shuffled in a right-to-left page. */}
      <bdi>{range(format(start), format(end), format(totalItems))}</bdi>
      {wrapText(children)}
    </p>
  );
}
