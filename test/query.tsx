import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { vi } from "vitest";

/** A fresh query cache, and a wrapper that provides it. */
export function withQueries(config?) {
  const client = new QueryClient(config);
  const wrapper = ({ children }) => (
    <QueryClientProvider client={client}>{children}</QueryClientProvider>
  );
  return { client, wrapper };
}

/** Replaces `fetch`. `answer` gives a body, a Response, or a status to fail with. */
export function mockApi(answer) {
  const fetch = vi.fn(async (url, init) => {
    const result = await answer(new URL(url, "http://localhost"), init);
    if (typeof result === "number")
      return Response.json({ detail: `Failed with ${result}` }, { status: result });
    return result instanceof Response ? result : Response.json(result);
  });
  vi.stubGlobal("fetch", fetch);
  return fetch;
}
