import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Notice } from "../lib/api/types";
import { notificationsQuery } from "../lib/api/queries";

/** The notices for the banner. */
export function useNotifications(): UseQueryResult<{ items: Notice[] }> {
  return useQuery(notificationsQuery);
}
