import { pause } from "../parts/pause";
import { PAGE_SIZE, type Order, type OrdersApi } from "./types";

/**
 * The backend, which runs on the server. Replace this stand-in with your database query.
 *
 * `findOrders` must check who is asking, and then return one page and the number of all matches.
 * Break ties in the sort by id, or a row can show on two pages. For a page past the end, return no
 * rows and the true total. If it throws, the error is logged and the user gets Retry.
 */
export const api: OrdersApi = {
  async findOrders({ filterText, filters, sortKey, sortDir, page }) {
    await pause(500);
    const statuses = filters?.status ?? [];
    const matches = ORDERS.filter(
      ({ item, status }) =>
        item.toLowerCase().includes(filterText.trim().toLowerCase()) &&
        (statuses.length === 0 || statuses.includes(status)),
    );
    if (sortKey) matches.sort((a, b) => a.item.localeCompare(b.item, "en", { numeric: true }));
    if (sortDir === "desc") matches.reverse();

    const offset = (page - 1) * PAGE_SIZE;
    return { items: matches.slice(offset, offset + PAGE_SIZE), total: matches.length };
  },
};

const ITEMS = ["Coffee", "Green tea", "Bagel", "Croissant", "Muffin"];
const ORDERS: Order[] = Array.from({ length: 50 }, (_, index) => ({
  id: String(index + 1),
  item: `${ITEMS[index % ITEMS.length]} ${index + 1}`,
  status: index % 2 === 0 ? "open" : "paid",
}));
