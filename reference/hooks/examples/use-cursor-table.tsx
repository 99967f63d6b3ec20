"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useCursorTable, type CursorPage, type CursorTableState } from "@/hooks/use-cursor-table";

type Order = { id: number };
type State = CursorTableState<Order, number>;

// This stands in for an API like Stripe's, whose cursor is the id of the last row that it sent.
async function listOrders(after: number): Promise<{ data: Order[]; has_more: boolean }> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  return { data: [1, 2, 3].map((step) => ({ id: after + step })), has_more: after < 6 };
}

async function fetchOrders(after = 0): Promise<CursorPage<Order, number>> {
  const { data, has_more } = await listOrders(after);
  // The last page has a last id too, so only `has_more` can tell that it is the end.
  return { items: data, nextCursor: has_more ? data.at(-1)?.id : null };
}

export default function Orders(): ReactNode {
  const [state, setState] = useState<State>({ sortDir: "asc", filterText: "", cursors: [] });

  // Any way of fetching works. With TanStack Query, pass `isPlaceholderData` as `isStale`.
  const [loaded, setLoaded] = useState<{ page: CursorPage<Order, number>; forState: State }>();
  useEffect(() => {
    let isCurrent = true;
    void fetchOrders(state.cursors.at(-1)).then((page) => {
      if (isCurrent) setLoaded({ page, forState: state });
    });
    return () => {
      isCurrent = false;
    };
  }, [state]);

  const isStale = loaded?.forState !== state;
  const { showingItems, paging } = useCursorTable(loaded?.page, {
    state,
    onStateChange: setState,
    isStale,
  });

  return (
    <>
      <button aria-disabled={!paging.hasPrevious} onClick={paging.goBack}>
        Previous
      </button>
      <button aria-disabled={!paging.hasNext} onClick={paging.goForward}>
        Next
      </button>
      <p className="min-h-5 w-full">{showingItems.map(({ id }) => `Order ${id}`).join(", ")}</p>
      <p role="status">{isStale ? "Loading…" : `Page ${paging.currentPage}`}</p>
    </>
  );
}
