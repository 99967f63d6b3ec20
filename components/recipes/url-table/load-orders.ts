import { unstable_rethrow } from "next/navigation";
import { connection } from "next/server";
import { withDeadline } from "../parts/request";
import type { OrdersTableProps } from "./orders-table";
import type { OrdersApi } from "./types";
import { readState } from "./url-state";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** Reads the address and asks the backend. A failure is a result, so that the controls stay. */
export async function loadOrders(
  api: OrdersApi,
  searchParams: SearchParams,
): Promise<OrdersTableProps> {
  const params = new URLSearchParams();
  for (const [name, values = []] of Object.entries(await searchParams)) {
    for (const value of [values].flat()) params.append(name, value);
  }
  const state = readState(params);

  await connection();
  try {
    return { state, page: await withDeadline((signal) => api.findOrders(state, signal)) };
  } catch (error) {
    // A redirect is thrown too, and Next.js has to get it.
    unstable_rethrow(error);
    // A database's message is for your log, and not for the user.
    console.error(error);
    return { state, page: undefined };
  }
}
