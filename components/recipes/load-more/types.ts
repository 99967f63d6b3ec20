import type { BulkResult, BulkTarget } from "../parts/bulk-types";

export interface Ticket {
  id: string;
  subject: string;
  customer: string;
}

export interface TicketPage {
  items: Ticket[];
  /** Null on the last page. */
  nextCursor: string | null;
}

export interface TicketsApi {
  fetchTickets: (
    request: { search: string; cursor: string | null },
    signal: AbortSignal,
  ) => Promise<TicketPage>;
  archiveTickets: (
    request: { search: string } & BulkTarget,
    signal: AbortSignal,
  ) => Promise<BulkResult<Ticket>>;
}
