export interface Order {
  id: number;
  item: string;
  price: number;
}

const ITEMS = ["Coffee", "Green tea", "Crème brûlée", "Bagel", "Smørrebrød", "Açaí bowl", "Éclair"];

/** Fifty rows for the table examples. */
export const ORDERS: Order[] = Array.from({ length: 50 }, (_, index) => ({
  id: index + 1,
  item: ITEMS[index % ITEMS.length]!,
  price: 2 + ((index * 7) % 12),
}));
