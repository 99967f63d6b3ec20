import { api as standIn } from "@/components/recipes/url-table/api";
import type { SearchParams } from "@/components/recipes/url-table/load-orders";
import type { OrdersApi } from "@/components/recipes/url-table/types";
import { obey } from "../demo/modes";

/** This backend runs on the server, so the address tells it its mode. */
export function createApi(searchParams: SearchParams): OrdersApi {
  return {
    async findOrders(state, signal) {
      const { backend } = await searchParams;
      await obey(String(backend), state.page % 2 === 0);
      return standIn.findOrders(state, signal);
    },
  };
}
