// Stands in for your API. It takes a moment, gives no total, and checks each cursor.
import type { CursorPage, CursorTableState } from "@/hooks/use-cursor-table";

export const STATUSES = ["paid", "refunded"] as const;

export interface Payment {
  id: number;
  customer: string;
  amount: number;
  status: (typeof STATUSES)[number];
}

export type View = CursorTableState<Payment>;
/** What decides which payments match. */
export type Scope = Pick<View, "filterText" | "filters">;

export interface BulkRequest {
  scope: Scope;
  type: "include" | "exclude";
  ids: number[];
}

const PAGE_SIZE = 5;
const CURSOR_LIFE_MS = 60 * 60 * 1000;
const CUSTOMERS = ["Ana Silva", "Bo Chen", "Chidi Okafor", "Dana Levi", "Emil Novak"];

let payments: Payment[] = Array.from({ length: 42 }, (_, index) => ({
  id: index + 1,
  customer: CUSTOMERS[index % CUSTOMERS.length]!,
  amount: 10 + ((index * 37) % 90),
  status: index % 7 === 6 ? "refunded" : "paid",
}));

const wait = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 400));

function isInScope({ customer, status }: Payment, { filterText, filters }: Scope): boolean {
  const statuses = filters?.status ?? [];
  const hasText = customer.toLowerCase().includes(filterText.trim().toLowerCase());
  return hasText && (statuses.length === 0 || statuses.includes(status));
}

export async function fetchPayments({ cursors, ...view }: View): Promise<CursorPage<Payment>> {
  await wait();
  const sorted = payments.toSorted((a, b) => (view.sortKey ? a.amount - b.amount : 0));
  if (view.sortDir === "desc") sorted.reverse();

  // A cursor names the last row that was seen, so a refund cannot shift the pages after it.
  const cursor = cursors.at(-1);
  const lastId = cursor === undefined ? undefined : readCursor(cursor, view);
  const rest = sorted.slice(sorted.findIndex(({ id }) => id === lastId) + 1);
  const matches = rest.filter((payment) => isInScope(payment, view));
  const items = matches.slice(0, PAGE_SIZE);
  const hasMore = matches.length > PAGE_SIZE;
  return { items, nextCursor: hasMore ? writeCursor(items.at(-1)!.id, view) : null };
}

/** Resolves with how many payments it refunded. */
export async function refundPayments({ scope, type, ids }: BulkRequest): Promise<number> {
  await wait();
  const isMeant = (payment: Payment): boolean =>
    type === "include"
      ? ids.includes(payment.id)
      : isInScope(payment, scope) && !ids.includes(payment.id);
  const targets = payments.filter((payment) => payment.status === "paid" && isMeant(payment));
  payments = payments.map((each) =>
    targets.includes(each) ? { ...each, status: "refunded" } : each,
  );
  return targets.length;
}

function writeCursor(lastId: number, view: object, expires = Date.now() + CURSOR_LIFE_MS): string {
  let checksum = 0;
  for (const letter of JSON.stringify([lastId, expires, view])) {
    checksum = (checksum * 31 + letter.codePointAt(0)!) >>> 0;
  }
  return [lastId, expires, checksum].map((part) => part.toString(36)).join("-");
}

function readCursor(cursor: string, view: object): number {
  const [lastId = NaN, expires = NaN] = cursor.split("-").map((part) => parseInt(part, 36));
  if (Number.isNaN(lastId + expires) || cursor !== writeCursor(lastId, view, expires)) {
    throw new Error("The cursor in this link is damaged, or belongs to another search.");
  }
  if (expires < Date.now()) throw new Error("The cursor in this link has expired.");
  return lastId;
}
