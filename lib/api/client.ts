import { FIRST_COOKIE_HEADER, type ProblemDetails, type Stored } from "./types";

const TIMEOUT_MS = 30_000;

/** A failed request, with a message fit to show. `status` is 0 when no answer came. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly fieldErrors: Record<string, string> = {},
    /** Whether this was a write whose answer was lost, so that the server may have applied it. */
    readonly mayHaveWorked = false,
  ) {
    super(message);
  }
}

/** Calls the API, sending a Blob as it is and any other body as JSON. Rejects with an ApiError. */
export async function api<Result>(
  path: string,
  method = "GET",
  body?: object,
  signal?: AbortSignal,
): Promise<Result> {
  const call = (): Promise<Result> => send(path, method, body, signal);
  return method === "GET" ? call() : takeTurn(call);
}

/** A write builds on the cookies that it is sent with, so the writes of all tabs take turns. */
async function takeTurn<Result>(write: () => Promise<Result>): Promise<Result> {
  // Browsers have locks only on https and localhost.
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  if (!locks) return write();
  try {
    return await locks.request("hookboard:write", write);
  } catch (error) {
    // A browser that blocks cookies refuses locks too. The write then reports the real cause.
    if (error instanceof DOMException && error.name === "SecurityError") return write();
    throw error;
  }
}

/** Resolves once the writes that all tabs have begun so far are over. */
export function waitForTurn(): Promise<void> {
  return takeTurn(() => Promise.resolve());
}

async function send<Result>(
  path: string,
  method: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Result> {
  const isJson = body !== undefined && !(body instanceof Blob);
  const isWriteSent = method !== "GET" && globalThis.navigator?.onLine !== false;
  const response = await fetch(`/api${path}`, {
    method,
    body: isJson ? JSON.stringify(body) : body,
    headers: isJson ? { "Content-Type": "application/json" } : undefined,
    signal: withTimeout(signal),
  }).catch(() => {
    const message = "The server could not be reached. Check your connection and retry.";
    throw new ApiError(message, 0, {}, isWriteSent);
  });

  // A proxy's error page or a cut connection gives something that is not JSON.
  const answer: unknown = await response.json().catch(() => null);
  if (response.ok && answer) {
    if (response.headers.has(FIRST_COOKIE_HEADER)) await requireCookies();
    return answer as Result;
  }
  const problem = answer as Partial<ProblemDetails> | null;
  // A gateway that gives up says nothing of what the server behind it did.
  const isLost = !problem?.detail && (response.ok || [502, 504].includes(response.status));
  throw new ApiError(
    problem?.detail ?? `The server's answer (status ${response.status}) could not be read. Retry.`,
    response.status,
    problem?.errors,
    isWriteSent && isLost,
  );
}

/** The cookies are `HttpOnly`, so only the server can tell whether the browser has kept one. */
async function requireCookies(): Promise<void> {
  const stored = await send<Stored>("/demo/stored", "GET").catch(() => null);
  if (stored?.hasCookies !== false) return;
  throw new ApiError("Saving needs cookies. Allow them for this site, and try again.", 0);
}

/** Aborts with `signal`, or when the time is up. Safari 16 has no `AbortSignal.any`. */
function withTimeout(signal: AbortSignal | undefined): AbortSignal {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  if (!signal) return timeout;
  if (signal.aborted) return signal;
  const either = new AbortController();
  for (const each of [signal, timeout]) each.addEventListener("abort", () => either.abort());
  return either.signal;
}

/** The path of a user's resource. */
export function userPath(id: string): string {
  return `/users/${encodeURIComponent(id)}`;
}
