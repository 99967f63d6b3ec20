"use client";

import { useQueryClient, type QueryKey } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useIsHydrated } from "@/lib/hookboard/browser-state";

interface SeedProps {
  entry: [key: QueryKey, data: unknown] | null;
  fallback: ReactNode;
  children: ReactNode;
}

/**
 * Puts the server's data in the query cache, unless the browser already knows that query.
 * `HydrationBoundary` would instead pick the newer of two clocks, and a page restored by Back
 * could then undo a save or a reset.
 */
export function Seed({ entry, fallback, children }: SeedProps): ReactNode {
  const client = useQueryClient();
  const isHydrated = useIsHydrated();
  if (entry && !client.getQueryState(entry[0])) client.setQueryData(...entry);

  // With no data from the server, another widget's fetch could land before this one hydrates, and
  // its first render would not match the HTML.
  return entry || isHydrated ? children : fallback;
}
