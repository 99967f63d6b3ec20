import type { ServerPage, TableState } from "../../../hooks/use-server-table";

export const PAGE_SIZE = 5;
export const STATUSES = ["open", "paid"] as const;

export interface Order {
  id: string;
  item: string;
  status: (typeof STATUSES)[number];
}

export interface OrdersApi {
  findOrders: (state: TableState<Order>, signal: AbortSignal) => Promise<ServerPage<Order>>;
}
