import type { ReactNode } from "react";
import { Table } from "@/components/table";
import type { TableResult } from "@/hooks/use-table";
import { cx } from "@/lib/hookboard/cx";
import { formatCount } from "@/lib/format-count";
import type { User } from "@/lib/user";
import { COLUMNS } from "./columns";

const PAGE_SIZES = [5, 10, 25, 50, 100];

interface UsersFooterProps {
  table: TableResult<User>;
  /** How many users there are in all, or null while that is unknown. */
  total: number | null;
  pageSize: number;
  onPageSizeChange: (size: number) => void;
}

/** The counts, the page size and the paging. The counts also announce the sort. */
export function UsersFooter({
  table,
  total,
  pageSize,
  onPageSizeChange,
}: UsersFooterProps): ReactNode {
  const { stats, sorting, paging } = table;
  const sortedBy = COLUMNS.find(({ key }) => key === sorting.sortKey)?.label;
  const direction = sorting.sortDir === "asc" ? "ascending" : "descending";
  // A link may carry a size that is not on the list.
  const sizes = [...new Set([...PAGE_SIZES, pageSize])].sort((a, b) => a - b);

  return (
    <div
      className={cx(
        "mt-3 flex flex-wrap items-center justify-between gap-x-4 gap-y-1",
        total === null && "invisible",
      )}
    >
      <Table.Stats {...stats} className="mr-auto">
        {stats.totalItems < stats.unfilteredItems &&
          ` (filtered from ${formatCount(stats.unfilteredItems)})`}
        {stats.unfilteredItems < (total ?? 0) && " so far"}
        {sortedBy && <span className="sr-only">{`, sorted by ${sortedBy}, ${direction}`}</span>}
      </Table.Stats>
      <label className="flex items-center gap-2 text-muted-foreground">
        <span className="@max-2xl:sr-only">Rows per page</span>
        <select
          value={pageSize}
          onChange={(event) => {
            paging.goTo(1);
            onPageSizeChange(Number(event.target.value));
          }}
          className="h-8 rounded-md border border-input bg-background px-1.5 text-foreground"
        >
          {sizes.map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
      <Table.Paging {...paging} onChange={paging.goTo} className="justify-center @max-lg:w-full" />
    </div>
  );
}
