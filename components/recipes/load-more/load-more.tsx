import { useEffect, useRef, type MouseEvent, type ReactNode, type RefObject } from "react";
import { Button } from "../parts/button";
import type { TicketList } from "./use-tickets";

interface LoadMoreProps {
  list: TicketList;
  /** The element whose children are the rows, in the order of `list.tickets`. */
  listRef: RefObject<HTMLElement | null>;
}

/** The end of the list. One button loads and retries, and never goes, so focus is never dropped. */
export function LoadMore({ list, listRef }: LoadMoreProps): ReactNode {
  const { tickets, isFetching, hasMore, load } = list;
  const error = isFetching ? null : list.error;

  // Focus follows a load to its first new row, unless the user has left the button by then.
  const idsBeforeLoad = useRef<Set<string>>(null);
  useEffect(() => {
    const known = idsBeforeLoad.current;
    if (!known || !tickets) return;
    const index = tickets.findIndex(({ id }) => !known.has(id));
    listRef.current?.children[index]?.querySelector("input")?.focus();
  }, [tickets, listRef]);

  function onClick({ currentTarget }: MouseEvent<HTMLElement>): void {
    // Safari does not focus a button that is clicked.
    currentTarget.focus();
    idsBeforeLoad.current = new Set(tickets?.map(({ id }) => id));
    load();
  }

  const isAtEnd = !hasMore && !isFetching && !error;
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-2 p-3">
      <div className="min-w-32 flex-1 wrap-anywhere">
        <p role="status" className="text-muted-foreground">
          {describe(list)}
        </p>
        {error && (
          <p role="alert" className="text-destructive">
            {error.message}
          </p>
        )}
      </div>
      <Button
        isOff={isFetching || isAtEnd}
        onClick={onClick}
        onBlur={() => (idsBeforeLoad.current = null)}
      >
        {error ? "Retry" : isAtEnd ? "No more" : "Load more"}
      </Button>
    </div>
  );
}

function describe({ tickets, isFetching, hasMore }: TicketList): string {
  if (isFetching) return "Loading…";
  if (!tickets) return "";
  if (tickets.length === 0)
    return hasMore ? "None so far, but there are more." : "No tickets match.";
  const count = tickets.length === 1 ? "1 ticket" : `${tickets.length} tickets`;
  return hasMore ? `Showing ${count}.` : `Showing ${count}. That is all.`;
}
