import {
  keepPreviousData,
  notifyManager,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useCallback, useSyncExternalStore } from "react";
import type { CursorPage } from "../../../hooks/use-cursor-table";
import type { BulkResult, BulkTarget } from "../parts/bulk-types";
import { FAIL_AT_ONCE, withDeadline } from "../parts/request";
import type { PageRequest, Payment, PaymentsApi, Scope } from "./types";

type Page = CursorPage<Payment>;

const KEY = "cursor-table/payments";

export function usePage(api: PaymentsApi, request: PageRequest): UseQueryResult<Page> {
  return useQuery({
    ...FAIL_AT_ONCE,
    queryKey: [KEY, request],
    queryFn: (query) => withDeadline((signal) => api.fetchPayments(request, signal), query.signal),
    placeholderData: keepPreviousData,
  });
}

type Refund = (request: Scope & BulkTarget) => Promise<BulkResult<Payment>>;

export function useRefund(api: PaymentsApi): Refund {
  const client = useQueryClient();
  return async (request) => {
    try {
      const result = await withDeadline((signal) => api.refundPayments(request, signal));
      // Reset, so that no page shows a payment as it was before.
      void client.resetQueries({ queryKey: [KEY] });
      return result;
    } catch (error) {
      // The refund may have been made, and only its answer lost.
      void client.invalidateQueries({ queryKey: [KEY] });
      throw error;
    }
  };
}

/** Whether every page of this view has been loaded, and none has a row that passes `test`. */
export function useHasNone(request: PageRequest, test: (payment: Payment) => boolean): boolean {
  const client = useQueryClient();
  const subscribe = useCallback(
    (notify: () => void) => client.getQueryCache().subscribe(notifyManager.batchCalls(notify)),
    [client],
  );
  return useSyncExternalStore(
    subscribe,
    () => readAllPages(client, request)?.some(test) === false,
    () => false,
  );
}

/** Follows the cursors through the cache. It gives undefined if a page is not there. */
function readAllPages(client: QueryClient, request: PageRequest): Payment[] | undefined {
  const payments: Payment[] = [];
  // A Set's iterator also visits what is added on the way, and a repeated cursor only once.
  const cursors = new Set<string | null>([null]);
  for (const cursor of cursors) {
    const page = client.getQueryData<Page>([KEY, { ...request, cursor }]);
    if (!page) return undefined;
    payments.push(...page.items);
    if (page.nextCursor) cursors.add(page.nextCursor);
  }
  return payments;
}
