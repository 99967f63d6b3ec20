import type { ServerPage, TableState } from "@/hooks/use-server-table";

export interface Order {
  id: number;
  item: string;
}

export const PAGE_SIZE = 5;

const ITEMS = ["Coffee", "Green tea", "Bagel", "Croissant", "Muffin"];
const ORDERS: Order[] = Array.from({ length: 50 }, (_, index) => ({
  id: index + 1,
  item: `${ITEMS[index % ITEMS.length]} ${index + 1}`,
}));

// These two stand in for your API. They are slow, so that you can act while they work.
const wait = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 400));

export async function fetchOrders(state: TableState<Order>): Promise<ServerPage<Order>> {
  await wait();
  const text = state.filterText.trim().toLowerCase();
  const matches = ORDERS.filter(({ item }) => item.toLowerCase().includes(text));
  if (state.sortKey) matches.sort((a, b) => a.item.localeCompare(b.item, "en", { numeric: true }));
  if (state.sortKey && state.sortDir === "desc") matches.reverse();
  const offset = (state.page - 1) * PAGE_SIZE;
  return { items: matches.slice(offset, offset + PAGE_SIZE), total: matches.length };
}

export async function fetchOrder(id: string): Promise<Order | null> {
  await wait();
  return ORDERS.find((order) => String(order.id) === id) ?? null;
}
