"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { followChanges } from "@/lib/api/changes";

/** One query cache per visit, kept in step with the visitor's other tabs and frames. */
export function QueryProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(() => new QueryClient());
  useEffect(() => followChanges(client), [client]);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
