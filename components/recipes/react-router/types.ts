import type { ServerPage, TableState } from "../../../hooks/use-server-table";

export const PAGE_SIZE = 5;

export interface Order {
  id: string;
  item: string;
}

export interface OrdersApi {
  fetchOrders: (state: TableState<Order>, signal: AbortSignal) => Promise<ServerPage<Order>>;
  fetchOrder: (id: string, signal: AbortSignal) => Promise<Order | null>;
}
