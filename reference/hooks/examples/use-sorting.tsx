"use client";

import type { ReactNode } from "react";
import { useSortedItems } from "@/hooks/use-sorting";

const ROOMS = [
  { name: "Room 10", price: "$950", free: "12/01/2026" },
  { name: "Room 2", price: "$1,200", free: "02/15/2027" },
  { name: "Cellar", price: "N/A", free: "03/09/2026" },
  { name: "Attic", price: "$80", free: "07/04/2027" },
];
type Room = (typeof ROOMS)[number];

const COLUMNS = {
  // As text, "N/A" would top a descending sort. As null, it comes last in both directions.
  price: { value: ({ price }: Room) => (price === "N/A" ? null : price) },
  // As text, these dates would sort by month.
  free: { value: ({ free }: Room) => new Date(free) },
};

export default function Rooms(): ReactNode {
  const { sortedItems, onSort } = useSortedItems(ROOMS, { sortKey: "name", columns: COLUMNS });
  return (
    <>
      <button onClick={() => onSort("price")}>Sort by price</button>
      <button onClick={() => onSort("name")}>Sort by name</button>
      <button onClick={() => onSort("free")}>Sort by date</button>
      <ol className="w-full">
        {sortedItems.map(({ name, price, free }) => (
          <li key={name}>{`${name}: ${price}, free from ${free}`}</li>
        ))}
      </ol>
    </>
  );
}
