import {
  keepPreviousData,
  useInfiniteQuery,
  useQueryClient,
  type InfiniteData,
} from "@tanstack/react-query";
import type { BulkResult, BulkTarget } from "../parts/bulk-types";
import { FAIL_AT_ONCE, withDeadline } from "../parts/request";
import type { Ticket, TicketPage, TicketsApi } from "./types";

export interface TicketList {
  /** Undefined until the first page is there. */
  tickets: Ticket[] | undefined;
  /** True while `tickets` are still those of an earlier search. */
  isStale: boolean;
  isFetching: boolean;
  hasMore: boolean;
  error: Error | null;
  /** Loads the next page or, after an error, whatever failed. */
  load: () => void;
  archive: (target: BulkTarget) => Promise<BulkResult<Ticket>>;
}

const KEY = "load-more/tickets";

export function useTickets(api: TicketsApi, search: string): TicketList {
  const client = useQueryClient();
  const queryKey = [KEY, search];
  const query = useInfiniteQuery({
    ...FAIL_AT_ONCE,
    queryKey,
    queryFn: ({ pageParam: cursor, signal: outerSignal }) =>
      withDeadline((signal) => api.fetchTickets({ search, cursor }, signal), outerSignal),
    initialPageParam: null as string | null,
    getNextPageParam: (lastPage) => lastPage.nextCursor || null,
    select: toTickets,
    placeholderData: keepPreviousData,
    // A refetch loads every page again, and would move the rows under the user.
    refetchOnWindowFocus: false,
  });
  const { data: tickets, error, isFetching } = query;

  function load(): void {
    if (isFetching) return;
    if (error && !query.isFetchNextPageError) void query.refetch();
    else void query.fetchNextPage();
  }

  async function archive(target: BulkTarget): Promise<BulkResult<Ticket>> {
    const request = withDeadline((signal) => api.archiveTickets({ search, ...target }, signal));
    // Even a request that fails may have changed something.
    const result = await request.catch((error: unknown) => {
      void refresh();
      throw error;
    });
    await refresh((ticket) => isArchived(ticket, target, result));
    return result;
  }

  /** Takes out the rows that are known to be gone, and loads the list again behind that. */
  async function refresh(isGone: (ticket: Ticket) => boolean = () => false): Promise<void> {
    // A page that is still on its way would bring back all the rows from before it.
    await client.cancelQueries({ queryKey: [KEY] });
    client.removeQueries({
      queryKey: [KEY],
      type: "inactive",
      // This search is inactive too while a router hides the page, and its rows must stay.
      predicate: (other) => other.queryKey[1] !== search,
    });
    client.setQueryData<InfiniteData<TicketPage>>(queryKey, (data) => data && drop(data, isGone));
    void client.invalidateQueries({ queryKey: [KEY] });
  }

  const isStale = query.isPlaceholderData;
  return { tickets, isStale, isFetching, hasMore: query.hasNextPage, error, load, archive };
}

/** A row can come with two pages, if it moved between them. It stays where it first showed. */
function toTickets({ pages }: InfiniteData<TicketPage>): Ticket[] {
  const all = pages.flatMap(({ items }) => items);
  return [...new Map(all.map((ticket) => [ticket.id, ticket])).values()];
}

function isArchived({ id }: Ticket, target: BulkTarget, result: BulkResult<Ticket>): boolean {
  const isListed = target.ids.includes(id);
  const isMeant = target.type === "include" ? isListed : !isListed;
  return isMeant && !result.failures.some(({ item }) => item.id === id);
}

function drop(
  data: InfiniteData<TicketPage>,
  isGone: (ticket: Ticket) => boolean,
): InfiniteData<TicketPage> {
  const pages = data.pages.map((page) => ({
    ...page,
    items: page.items.filter((ticket) => !isGone(ticket)),
  }));
  return { ...data, pages };
}
