"use client";

import { hashKey, useQueryClient, type QueryKey } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { SeededKeys } from "@/lib/api/seeded";
import { useIsHydrated } from "@/lib/hookboard/browser-state";

interface SeedProps {
  entries: [key: QueryKey, data: unknown][];
  fallback: ReactNode;
  children: ReactNode;
}

/**
 * Puts the server's data in the query cache, unless the browser already knows that query.
 * `HydrationBoundary` would instead pick the newer of two clocks, and a page restored by Back
 * could then undo a save or a reset.
 */
export function Seed({ entries, fallback, children }: SeedProps): ReactNode {
  const client = useQueryClient();
  const isHydrated = useIsHydrated();
  for (const [key, data] of entries) {
    // Another component may have begun to fetch it, but the children have to match their HTML.
    const isKnown = isHydrated ? client.getQueryState(key) : client.getQueryData(key);
    if (!isKnown) client.setQueryData(key, data);
  }

  // With no data from the server, another widget's fetch could land before this one hydrates, and
  // its first render would not match the HTML.
  if (entries.length === 0 && !isHydrated) return fallback;
  return <SeededKeys value={entries.map(([key]) => hashKey(key))}>{children}</SeededKeys>;
}
