"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useServerTable, type ServerPage, type TableState } from "@/hooks/use-server-table";

type Order = { id: number };
type Loaded = { data?: ServerPage<Order>; error?: Error };

// This stands in for your API. Its fourth page always fails.
async function fetchOrders(state: TableState<Order>): Promise<ServerPage<Order>> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (state.page === 4) throw new Error("Page 4 could not be loaded.");
  const items = [2, 1, 0].map((fromEnd) => ({ id: state.page * 3 - fromEnd }));
  return { items, total: 30 };
}

// Any way of fetching works. With TanStack Query, pass `isPlaceholderData` as `isStale`.
function useOrders(state: TableState<Order>): Loaded & { isStale: boolean } {
  const [loaded, setLoaded] = useState<Loaded & { forState?: TableState<Order> }>({});
  useEffect(() => {
    let isCurrent = true;
    fetchOrders(state).then(
      (data) => isCurrent && setLoaded({ data, forState: state }),
      (error: Error) => isCurrent && setLoaded({ error, forState: state }),
    );
    return () => {
      isCurrent = false;
    };
  }, [state]);
  return { ...loaded, isStale: loaded.forState !== state };
}

export default function Orders(): ReactNode {
  const [state, setState] = useState<TableState<Order>>({
    sortDir: "asc",
    filterText: "",
    page: 1,
  });

  const { data, error, isStale } = useOrders(state);
  const { showingItems, paging, stats } = useServerTable(data, {
    state,
    onStateChange: setState,
    pageSize: 3,
    isStale,
  });

  function describe(): string {
    // Check the error first: `stats.isLoading` means only that there is no data.
    if (error) return error.message;
    return stats.isLoading ? "Loading…" : `${stats.start}–${stats.end} of ${stats.totalItems}`;
  }

  return (
    <>
      <button onClick={paging.goBack}>Previous</button>
      <button onClick={paging.goForward}>Next</button>
      <p className="min-h-5 w-full">{showingItems.map(({ id }) => `Order ${id}`).join(", ")}</p>
      <p role="status">{describe()}</p>
    </>
  );
}
