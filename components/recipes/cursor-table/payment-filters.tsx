import type { ReactNode } from "react";
import type { CursorTableResult } from "../../../hooks/use-cursor-table";
import { Table } from "../../table";
import { PAGE_SIZES, STATUSES, type Payment } from "./types";
import { getPageSize } from "./url-state";

type Props = Pick<CursorTableResult<Payment, "pageSize">, "filtering">;

const SELECT =
  "h-8 min-w-0 rounded-md border border-input bg-background ps-2 text-foreground outline-ring focus-visible:outline-2 @max-md:flex-1";

export function PaymentFilters({ filtering }: Props): ReactNode {
  const { filters, setFilter } = filtering;

  function setStatus(value: string): void {
    const chosen = STATUSES.filter((status) => status === value);
    setFilter("status", chosen);
  }

  return (
    <div className="flex flex-wrap gap-2">
      <Table.Search {...filtering} delay={200} placeholder="Customer…" className="@max-md:w-full" />
      <select
        aria-label="Status"
        value={filters.status?.[0] ?? ""}
        onChange={({ target }) => setStatus(target.value)}
        className={SELECT}
      >
        <option value="">Any status</option>
        {STATUSES.map((status) => (
          <option key={status}>{status}</option>
        ))}
      </select>
      <select
        aria-label="Page size"
        value={getPageSize(filters)}
        onChange={({ target }) => setFilter("pageSize", [Number(target.value)])}
        className={SELECT}
      >
        {PAGE_SIZES.map((size) => (
          <option key={size} value={size}>{`${size} rows`}</option>
        ))}
      </select>
    </div>
  );
}
