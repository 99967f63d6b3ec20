import { hashKey, type QueryKey } from "@tanstack/react-query";
import { createContext, use } from "react";
import { useIsHydrated } from "../hookboard/browser-state";

/** The hashed keys of the queries whose data is in the HTML of this part of the page. */
export const SeededKeys = createContext<string[]>([]);

const hideData = (): undefined => undefined;

/**
 * Makes a query safe to read outside `FirstData`. There the HTML says "loading", so the query has to
 * hydrate as that, even if another part of the page has put its data in the cache by then.
 */
export function useHydrationSafe<Options extends { queryKey: QueryKey }>(
  options: Options,
): Options {
  const isSeeded = use(SeededKeys).includes(hashKey(options.queryKey));
  return useIsHydrated() || isSeeded ? options : { ...options, select: hideData };
}
