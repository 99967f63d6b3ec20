import { useEffect, useRef, useState, type ReactNode } from "react";
import { useBulkSelection } from "../../../hooks/use-bulk-selection";
import { useSearchInput } from "../../../hooks/use-search-input";
import { BulkBar } from "../parts/bulk-bar";
import { LoadMore } from "./load-more";
import type { TicketsApi } from "./types";
import { useTickets } from "./use-tickets";

const WORDS = { action: "Archive", done: "Archived", one: "ticket", many: "tickets" };

export function Tickets({ api }: { api: TicketsApi }): ReactNode {
  const [filterText, setFilterText] = useState("");
  const { inputProps } = useSearchInput({ filterText, setFilterText }, { delay: 200 });
  const search = filterText.trim();

  const list = useTickets(api, search);
  const { tickets, isStale, hasMore } = list;
  const bulk = useBulkSelection(tickets, ({ id }) => id, { scope: search });
  // Until the rows are those of the search on screen, the user cannot know what they would act on.
  const isBusy = !tickets || isStale;
  const listRef = useRef<HTMLUListElement>(null);
  // A new search starts at the top.
  useEffect(() => {
    listRef.current!.parentElement!.scrollTop = 0;
  }, [search]);

  return (
    <>
      <div className="flex items-center gap-3 ps-3">
        <input
          {...bulk.getAllProps({ "aria-label": "Select all that are shown" })}
          disabled={isBusy || tickets.length === 0}
          className="size-4 shrink-0"
        />
        <input
          {...inputProps}
          type="search"
          aria-label="Search the tickets"
          placeholder="Subject or customer…"
          className="h-8 w-64 min-w-0 rounded-md border border-input bg-background px-2.5 outline-ring placeholder:text-muted-foreground focus-visible:outline-2"
        />
      </div>
      {/* The list scrolls by itself, so that the bulk action stays in reach however long it grows. */}
      <div className="h-76 overflow-y-auto rounded-lg border border-border @max-md:h-96">
        <ul ref={listRef} aria-label="Tickets" aria-busy={isStale} className="aria-busy:opacity-60">
          {tickets?.map((ticket) => (
            <li key={ticket.id} className="border-b border-border">
              <label className="flex items-center gap-3 px-3 py-2 hover:bg-muted/50">
                <input
                  {...bulk.getItemProps(ticket)}
                  disabled={isBusy}
                  className="size-4 shrink-0"
                />
                <span className="flex flex-1 justify-between gap-x-3 wrap-anywhere @max-md:flex-col">
                  <span className="font-medium">{`#${ticket.id} ${ticket.subject}`}</span>{" "}
                  <span className="shrink-0 text-foreground/70 @md:max-w-1/3">
                    {ticket.customer}
                  </span>
                </span>
              </label>
            </li>
          ))}
        </ul>
        <LoadMore list={list} listRef={listRef} />
      </div>
      <BulkBar
        bulk={bulk}
        words={WORDS}
        getName={({ id, subject }) => `#${id} ${subject}`}
        scopeText={`Search: ${search ? `“${search}”` : "none"}. This includes the tickets that are not loaded yet.`}
        isBusy={isBusy}
        isNoneLeft={!isBusy && !hasMore && !tickets.some(bulk.isSelected)}
        onRun={list.archive}
      />
    </>
  );
}
