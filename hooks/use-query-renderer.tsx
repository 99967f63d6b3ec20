import { useQuery, type QueryKey, type UseQueryOptions } from "@tanstack/react-query";
import { useCallback, type ReactNode } from "react";
import { withDefaults } from "../lib/hookboard/props";

/** One function per state. They are called, not mounted, so they must not call hooks. */
export interface QueryRenderers<Data, Failure = Error> {
  /** Renders the data, which is never null here. */
  renderSuccess: (data: Data) => ReactNode;
  /** Renders the first fetch. Default: a status with `labels.loading`. */
  renderLoading?: () => ReactNode;
  /** Renders an error when there is no data to show. Default: an alert with a Retry button. */
  renderError?: (error: Failure, retry: () => void) => ReactNode;
  /** Renders data that is null. Default: a status with `labels.notFound`. */
  renderNotFound?: () => ReactNode;
  /** Renders a disabled query that has no data. Default: your `renderLoading`, or nothing. */
  renderIdle?: () => ReactNode;
  /** Replaces the English text of the default nodes. */
  labels?: Partial<QueryLabels>;
}

export interface QueryLabels {
  /** Shown while it loads. Default: "Loading…". */
  loading: string;
  /** Shown for data that is null. Default: "Not found.". */
  notFound: string;
  /** Shown for an error. Default: its own message, or "Something went wrong.". */
  error: (error: unknown) => string;
  /** The text of the retry button. Default: "Retry". */
  retry: string;
}

const LABELS: QueryLabels = {
  loading: "Loading…",
  notFound: "Not found.",
  error: (error) => (error instanceof Error ? error.message : "Something went wrong."),
  retry: "Retry",
};

/**
 * Runs a TanStack query and returns the node for its state. Data that is null means not found,
 * and data already on screen stays there when a refetch fails.
 *
 * @param queryOptions The options for TanStack Query's `useQuery`.
 * @returns The node for the query's state.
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
    renderLoading,
    renderError,
    renderNotFound,
    renderIdle = renderLoading,
    labels: givenLabels,
  }: QueryRenderers<NonNullable<NoInfer<Data>>, NoInfer<Failure>>,
): ReactNode {
  // By default TanStack Query waits while offline, which would leave the spinner up forever.
  const query = useQuery({ networkMode: "always", refetchOnReconnect: true, ...queryOptions });
  const labels = withDefaults(LABELS, givenLabels);
  const { refetch } = query;
  const retry = useCallback((): void => void refetch(), [refetch]);

  if (query.data === null) return renderNotFound ? renderNotFound() : status(labels.notFound);
  if (query.data !== undefined) return renderSuccess(query.data);
  if (!query.isEnabled && query.isPending && !query.isFetching) return renderIdle?.() ?? null;
  if (query.isError) {
    return renderError ? renderError(query.error, retry) : failure(query.error, retry, labels);
  }
  return renderLoading ? renderLoading() : status(labels.loading);
}

function status(text: string): ReactNode {
  return <p role="status">{text}</p>;
}

function failure(error: unknown, retry: () => void, labels: QueryLabels): ReactNode {
  return (
    <p role="alert">
      <span>{labels.error(error)}</span>{" "}
      <button type="button" className="underline" onClick={retry}>
        {labels.retry}
      </button>
    </p>
  );
}
