import { pause } from "../parts/pause";
import { PAGE_SIZE, type Order, type OrdersApi } from "./types";

/**
 * The backend. Replace this stand-in.
 *
 * - `fetchOrders` must return one page and the number of all matches. For a page past the end,
 *   return no rows and the true total.
 * - `fetchOrder` gets its id from the address, so encode it. Return null if there is no such order.
 * - The user sees the message of any error that you throw. Pass `signal` on to `fetch`.
 */
export const api: OrdersApi = {
  async fetchOrders({ filterText, sortKey, sortDir, page }) {
    await pause();
    const text = filterText.trim().toLowerCase();
    const matches = ORDERS.filter(({ item }) => item.toLowerCase().includes(text));
    if (sortKey) matches.sort((a, b) => a.item.localeCompare(b.item, "en", { numeric: true }));
    if (sortDir === "desc") matches.reverse();
    const offset = (page - 1) * PAGE_SIZE;
    return { items: matches.slice(offset, offset + PAGE_SIZE), total: matches.length };
  },

  async fetchOrder(id) {
    await pause();
    return ORDERS.find((order) => order.id === id) ?? null;
  },
};

const ITEMS = ["Coffee", "Green tea", "Bagel", "Croissant", "Muffin"];
const ORDERS: Order[] = Array.from({ length: 50 }, (_, index) => ({
  id: String(index + 1),
  item: `${ITEMS[index % ITEMS.length]} ${index + 1}`,
}));
