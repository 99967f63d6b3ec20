import { pause } from "../parts/pause";
import type { Ticket, TicketsApi } from "./types";

/**
 * The backend. Replace this stand-in, which keeps its tickets in the tab's memory.
 *
 * - `fetchTickets` must page by position in a fixed order, as in `WHERE id < :cursor ORDER BY id
 *   DESC`. With an offset, a row goes missing whenever an earlier one is deleted. The cursor has to
 *   work after its own row is gone. A page may be empty and still have a next one.
 * - `archiveTickets` must skip tickets that are gone already, so that a retry is safe. If some
 *   fail, it must still resolve, and list them in `failures`.
 * - The user sees the message of any error that you throw. Pass `signal` on to `fetch`.
 */
export const api: TicketsApi = {
  async fetchTickets({ search, cursor }) {
    await pause();
    const rest = [...TICKETS].filter(
      (ticket) =>
        isMatch(ticket, search) && (cursor === null || Number(ticket.id) < Number(cursor)),
    );
    const items = rest.sort((a, b) => Number(b.id) - Number(a.id)).slice(0, PAGE_SIZE);
    return { items, nextCursor: rest.length > items.length ? items.at(-1)!.id : null };
  },

  async archiveTickets({ search, type, ids }) {
    await pause();
    const targets = [...TICKETS].filter((ticket) =>
      type === "include"
        ? ids.includes(ticket.id)
        : isMatch(ticket, search) && !ids.includes(ticket.id),
    );
    for (const ticket of targets) TICKETS.delete(ticket);
    return { doneCount: targets.length, failures: [] };
  },
};

const PAGE_SIZE = 6;
const SUBJECTS = ["Cannot sign in", "Invoice is missing", "Export is slow", "Change my plan"];
const CUSTOMERS = ["Ana Silva", "Bo Chen", "Chidi Okafor", "Dana Levi", "Emil Novak"];

/** The stand-in's rows. */
export const TICKETS = new Set<Ticket>(
  Array.from({ length: 40 }, (_, index) => ({
    id: String(index + 1),
    subject: SUBJECTS[index % SUBJECTS.length]!,
    customer: CUSTOMERS[index % CUSTOMERS.length]!,
  })),
);

export function isMatch({ subject, customer }: Ticket, search: string): boolean {
  return `${subject} ${customer}`.toLowerCase().includes(search.toLowerCase());
}
