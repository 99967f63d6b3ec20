import type { ComponentProps, ReactNode } from "react";
import type { TableStats } from "../../hooks/use-table";
import { cx } from "../../lib/hookboard/cx";
import { without } from "../../lib/hookboard/without";
import { wrapText } from "../../lib/hookboard/wrap-text";
import { formatCount } from "../../lib/format-count";

/** A live `<p>` that reads "1–10 of 250", then its children. Spread `stats` on it. */
export function Stats({
  start,
  end,
  totalItems,
  className,
  children,
  ...props
}: ComponentProps<"p"> & TableStats): ReactNode {
  return (
    <p
      data-slot="table-stats"
      role="status"
      className={cx("text-sm text-muted-foreground tabular-nums", className)}
      {...without(props, "unfilteredItems")}
    >
      <span>{`${formatCount(start)}–${formatCount(end)} of ${formatCount(totalItems)}`}</span>
      {wrapText(children)}
    </p>
  );
}
