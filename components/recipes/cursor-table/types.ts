import type { CursorPage } from "../../../hooks/use-cursor-table";
import type { BulkResult, BulkTarget } from "../parts/bulk-types";

export const STATUSES = ["paid", "refunded"] as const;
export const PAGE_SIZES = [5, 10, 20] as const;

export interface Payment {
  id: string;
  customer: string;
  /** In dollars. */
  amount: number;
  status: (typeof STATUSES)[number];
}

/** What decides which payments match. */
export interface Scope {
  search: string;
  status: Payment["status"] | null;
}

export interface PageRequest extends Scope {
  /** How to sort by amount, or null for the backend's own order. */
  order: "asc" | "desc" | null;
  pageSize: number;
  /** Null for the first page. */
  cursor: string | null;
}

export interface PaymentsApi {
  fetchPayments: (request: PageRequest, signal: AbortSignal) => Promise<CursorPage<Payment>>;
  refundPayments: (
    request: Scope & BulkTarget,
    signal: AbortSignal,
  ) => Promise<BulkResult<Payment>>;
}

/** Trying this cursor again cannot help, so the screen offers the first page instead of Retry. */
export class BadCursorError extends Error {}
