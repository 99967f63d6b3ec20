const DEADLINE_MS = 30_000;

/**
 * Runs a request, and rejects if no answer comes in time, so that no screen waits for ever. The
 * request's signal aborts then, and also when `outerSignal` does.
 */
export function withDeadline<Result>(
  send: (signal: AbortSignal) => Promise<Result>,
  outerSignal?: AbortSignal,
): Promise<Result> {
  const controller = new AbortController();
  outerSignal?.addEventListener("abort", () => controller.abort());
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Result>((resolve, reject) => {
    timer = setTimeout(() => {
      reject(new Error("The server did not answer in time."));
      controller.abort();
    }, DEADLINE_MS);
    send(controller.signal).then(resolve, (thrown) => reject(toPlainError(thrown)));
  }).finally(() => clearTimeout(timer));
}

/** An error whose message is fit to show. Those of `fetch` and of `response.json` are not. */
export function toPlainError(thrown: unknown): Error {
  const explain = (message: string): Error => new Error(message, { cause: thrown });
  if (thrown instanceof TypeError) return explain("The server could not be reached.");
  if (thrown instanceof SyntaxError) return explain("The server’s answer could not be read.");
  return thrown instanceof Error && thrown.message ? thrown : explain("Something went wrong.");
}

/**
 * Options for each query. TanStack Query would retry for seven seconds, and wait silently while
 * offline. These screens say what went wrong at once, and offer Retry.
 */
export const FAIL_AT_ONCE = { retry: false, networkMode: "always" } as const;
