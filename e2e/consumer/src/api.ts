import type { TableState } from "~/shared/hooks/use-table";

export interface Order {
  id: number;
  status: "open" | "paid";
  customer: { name: string; address: { city: string } | null };
  photoUrl: string;
}

export const PAGE_SIZE = 10;

async function call<Answer>(path: string, init: RequestInit): Promise<Answer> {
  const response = await fetch(`/api/orders${path}`, init);
  if (!response.ok) throw new Error(`Der Server antwortet mit ${response.status}.`);
  return response.json();
}

export function listOrders(view: TableState<Order>, signal: AbortSignal) {
  const { filterText: q, sortKey, sortDir: dir, filters, page } = view;
  const query = new URLSearchParams({ q, sort: sortKey ?? "id", dir, page: String(page) });
  for (const status of filters?.status ?? []) query.append("status", status);
  return call<{ items: Order[]; total: number }>(`?${query}`, { signal });
}

export const saveOrder = (id: number, body: FormData) =>
  call<Order>(`/${id}`, { method: "PUT", body });

export const deleteOrders = (orders: Order[]) =>
  call(`?ids=${orders.map(({ id }) => id)}`, { method: "DELETE" });
