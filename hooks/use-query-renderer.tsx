import { useQuery, type QueryKey, type UseQueryOptions } from "@tanstack/react-query";
import type { ReactNode } from "react";

/** One function per state. They are called, not mounted, so they must not call hooks. */
export interface QueryRenderers<Data, Failure = Error> {
  renderSuccess: (data: Data) => ReactNode;
  renderLoading?: () => ReactNode;
  renderError?: (error: Failure, retry: () => void) => ReactNode;
  renderNotFound?: () => ReactNode;
}

/**
 * Runs a TanStack query and returns the node for its state. Data that is null means not found,
 * and data already on screen stays there when a refetch fails.
 *
 * @example
 * const node = useQueryRenderer(postQuery(id), {
 *   renderSuccess: (post) => <h1>{post.title}</h1>,
 * });
 */
export function useQueryRenderer<
  Fetched,
  Failure = Error,
  Data = Fetched,
  Key extends QueryKey = QueryKey,
>(
  queryOptions: UseQueryOptions<Fetched, Failure, Data, Key>,
  {
    renderSuccess,
    renderLoading = defaultLoading,
    renderError = defaultError,
    renderNotFound = defaultNotFound,
  }: QueryRenderers<NonNullable<NoInfer<Data>>, NoInfer<Failure>>,
): ReactNode {
  // By default TanStack Query waits while offline, which would be a spinner without end.
  const query = useQuery({ networkMode: "always", refetchOnReconnect: true, ...queryOptions });

  if (query.data === null) return renderNotFound();
  if (query.data !== undefined) return renderSuccess(query.data);
  if (query.isError) return renderError(query.error, () => void query.refetch());
  return renderLoading();
}

function defaultLoading(): ReactNode {
  return <p role="status">Loading…</p>;
}

function defaultError(error: unknown, retry: () => void): ReactNode {
  return (
    <p role="alert">
      <span>{error instanceof Error ? error.message : "Something went wrong."}</span>{" "}
      <button type="button" className="underline" onClick={retry}>
        Retry
      </button>
    </p>
  );
}

function defaultNotFound(): ReactNode {
  return <p role="status">Not found.</p>;
}
