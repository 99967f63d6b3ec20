import { pause } from "../parts/pause";
import { BadCursorError, type Payment, type PaymentsApi, type Scope } from "./types";

/**
 * The backend. Replace this stand-in, which keeps its payments in the tab's memory.
 *
 * - `fetchPayments` must return a cursor that names the last row, and not an offset, or a refund
 *   shifts the later pages. A page may be empty and still have a next one. For a cursor that is
 *   damaged or has expired, throw a `BadCursorError`.
 * - `refundPayments` must skip payments that are refunded already, so that a retry is safe. If some
 *   fail, it must still resolve, and list them in `failures`.
 * - The user sees the message of any error that you throw. Pass `signal` on to `fetch`.
 */
export const api: PaymentsApi = {
  async fetchPayments({ cursor, ...view }) {
    await pause();
    const sorted = [...payments].sort((a, b) => (view.order ? a.amount - b.amount : 0));
    if (view.order === "desc") sorted.reverse();

    const lastId = cursor === null ? undefined : readCursor(cursor, view);
    const rest = sorted.slice(sorted.findIndex(({ id }) => id === lastId) + 1);
    const matches = rest.filter((payment) => isInScope(payment, view));
    const items = matches.slice(0, view.pageSize);
    const hasMore = matches.length > items.length;
    return { items, nextCursor: hasMore ? writeCursor(items.at(-1)!.id, view) : null };
  },

  async refundPayments({ type, ids, ...scope }) {
    await pause();
    const isMeant = (payment: Payment): boolean =>
      type === "include"
        ? ids.includes(payment.id)
        : isInScope(payment, scope) && !ids.includes(payment.id);
    const targets = payments.filter((payment) => payment.status === "paid" && isMeant(payment));
    payments = payments.map((each) =>
      targets.includes(each) ? { ...each, status: "refunded" } : each,
    );
    return { doneCount: targets.length, failures: [] };
  },
};

const CURSOR_LIFE_MS = 60 * 60 * 1000;
const CUSTOMERS = ["Ana Silva", "Bo Chen", "Chidi Okafor", "Dana Levi", "Emil Novak"];

let payments: Payment[] = Array.from({ length: 42 }, (_, index) => ({
  id: String(index + 1),
  customer: CUSTOMERS[index % CUSTOMERS.length]!,
  amount: 10 + ((index * 37) % 90),
  status: index % 7 === 6 ? "refunded" : "paid",
}));

function isInScope(payment: Payment, { search, status }: Scope): boolean {
  const hasText = payment.customer.toLowerCase().includes(search.toLowerCase());
  return hasText && (status === null || payment.status === status);
}

function writeCursor(lastId: string, view: object, expires = Date.now() + CURSOR_LIFE_MS): string {
  let checksum = 0;
  for (const letter of JSON.stringify([lastId, expires, view])) {
    checksum = (checksum * 31 + letter.codePointAt(0)!) >>> 0;
  }
  return [lastId, expires.toString(36), checksum.toString(36)].join("-");
}

function readCursor(cursor: string, view: object): string {
  const [lastId = "", time = ""] = cursor.split("-");
  const expires = Number.parseInt(time, 36);
  if (Number.isNaN(expires) || cursor !== writeCursor(lastId, view, expires)) {
    throw new BadCursorError("The cursor in this link is damaged, or belongs to another search.");
  }
  if (expires < Date.now()) throw new BadCursorError("The cursor in this link has expired.");
  return lastId;
}
