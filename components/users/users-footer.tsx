import type { ReactNode } from "react";
import { Table } from "@/components/table";
import { cx } from "@/lib/hookboard/cx";
import { formatCount } from "@/lib/hookboard/format-count";
import { COLUMNS } from "./columns";
import type { UsersTableProps } from "./users-table-props";

const PAGE_SIZES = [5, 10, 25, 50, 100];

/** The counts, the page size and the paging. The counts also announce the sort. */
export function UsersFooter({
  table,
  shownSort = table.sorting,
  status,
  error,
  pageSize,
  onPageSizeChange,
}: UsersTableProps): ReactNode {
  const { stats, paging } = table;
  const sortedBy = COLUMNS.find(({ key }) => key === shownSort.sortKey)?.label;
  const direction = shownSort.sortDir === "asc" ? "ascending" : "descending";
  // A link may carry a size that is not on the list.
  const sizes = [...new Set([...PAGE_SIZES, pageSize])].sort((a, b) => a - b);

  return (
    <div
      className={cx(
        "mt-3 flex flex-wrap items-center justify-between gap-x-4 gap-y-1",
        status === "loading" && "invisible",
      )}
    >
      <Table.Stats {...stats} className="mr-auto">
        {stats.totalItems < stats.unfilteredItems &&
          ` (filtered from ${formatCount(stats.unfilteredItems)})`}
        {status === "stale" && error && " in your earlier view"}
        {status === "partial" && " so far"}
        {sortedBy && <span className="sr-only">{`, sorted by ${sortedBy}, ${direction}`}</span>}
      </Table.Stats>
      <label className="flex items-center gap-2 text-muted-foreground">
        <span className="@max-2xl:sr-only">Rows per page</span>
        <select value={pageSize} onChange={({ target }) => onPageSizeChange(Number(target.value))}>
          {sizes.map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
      <Table.Paging {...paging} className="justify-center @max-lg:w-full" />
    </div>
  );
}
