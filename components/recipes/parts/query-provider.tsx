import { QueryClient, QueryClientContext, QueryClientProvider } from "@tanstack/react-query";
import { use, type ReactNode } from "react";

let browserClient: QueryClient | undefined;

/** The browser's cache outlives a screen, as a running save does. A server must not share one. */
function getOwnClient(): QueryClient {
  if (typeof window === "undefined") return new QueryClient();
  browserClient ??= new QueryClient();
  return browserClient;
}

/** Gives a screen your app's query cache or, if your app has none, one of its own. */
export function QueryProvider({ children }: { children: ReactNode }): ReactNode {
  const client = use(QueryClientContext) ?? getOwnClient();
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
