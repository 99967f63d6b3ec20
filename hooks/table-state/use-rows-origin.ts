import { useInsertionEffect, useState } from "react";
import { useSame } from "./use-same";

/** What a server table asks for. */
interface View {
  /** The search text and the filters, which decide the total. Compared by identity. */
  search: unknown;
  sort: string;
  offset: number;
}

interface Rows {
  items: readonly unknown[];
  total: number;
}

interface Hints {
  isStale?: boolean;
  /** How many times the user has asked for another view. */
  actionCount: number;
  isPending?: boolean;
}

/** How things stood when the rows arrived. */
interface Arrival {
  items: unknown;
  view: View;
  /** Whether an action had yet to show in the state. */
  isEarly: boolean;
  actionCount: number;
}

interface RowsOrigin {
  /** The offset of the view that the rows were loaded for. */
  offset: number;
  /** Whether their total belongs to the current search, and so can show that a page is missing. */
  isTotalCurrent: boolean;
}

/**
 * Works out which view the rows on screen belong to. They can lag behind the state, when you keep
 * the previous rows while new ones load. They can also arrive ahead of it, when a router is slow.
 * `isStale` says so outright. Without it, rows belong to the view in which they arrived.
 */
export function useRowsOrigin(
  rows: Rows | undefined,
  wanted: View,
  { isStale, actionCount, isPending }: Hints,
): RowsOrigin {
  const entered = useSame({ view: wanted, actionCount }, (a, b) => isSameView(a.view, b.view));
  const { view } = entered;

  // While a view still waits for its rows, the next ones are its own, even after another action.
  const [answeredViews] = useState(() => new WeakSet<View>());
  const hasActed = isPending === true || actionCount > entered.actionCount;
  // Rows that came early stay so through each state on the way to their own.
  const [earlyItems] = useState(() => new WeakSet<Rows["items"]>());
  const cameEarly = rows ? earlyItems.has(rows.items) : false;
  const isEarly = hasActed && (answeredViews.has(view) || cameEarly);
  const arrival = useSame<Arrival>(
    { items: rows?.items, view, isEarly, actionCount },
    (previous, next) => {
      if (isStale !== undefined) return isStale || previous.view === next.view;
      return previous.items === next.items && !wereAhead(previous, next);
    },
  );
  useInsertionEffect(() => {
    if (rows) answeredViews.add(arrival.view);
    if (!rows?.items || !arrival.isEarly) return;
    // The rows of a view that is only on the way have come and gone, so it waits for none.
    answeredViews.add(view);
    earlyItems.add(rows.items);
    return () => void earlyItems.delete(rows.items);
  });

  // `items` that are copied on each render seem to arrive together with each new search. Then only
  // the counts can tell that they are still the rows of the previous one.
  const counts = { total: rows?.total, length: rows?.items?.length, search: view.search };
  const counted = useSame(counts, (a, b) => a.total === b.total && a.length === b.length);
  const hasOwnRows = arrival.view.search === view.search;
  const atStart = useSame({ search: view.search, hasOwnRows }, (a, b) => a.search === b.search);
  const mayBeCopy = atStart.hasOwnRows && Boolean(counted.length) && counted.search !== view.search;

  const isTotalCurrent = isStale === undefined ? hasOwnRows && !mayBeCopy : !isStale;
  return { offset: arrival.view.offset, isTotalCurrent };
}

/** Rows that arrive after an action, but before its state, are for the view that it leads to. */
function wereAhead(arrival: Arrival, now: Arrival): boolean {
  return arrival.isEarly && arrival.actionCount === now.actionCount && arrival.view !== now.view;
}

function isSameView(a: View, b: View): boolean {
  return a.search === b.search && a.sort === b.sort && Object.is(a.offset, b.offset);
}
