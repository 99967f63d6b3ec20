import "server-only";
import type { NextRequest } from "next/server";
import { FIRST_COOKIE_HEADER } from "../api/types";
import { hasOwnCookie, readVisitor, toHeader, type CookieChange, type Visitor } from "./cookies";
import { isCrossOrigin, publicOrigin } from "./origin";
import { Problem } from "./problem";

const SLOW_MS = 1500;

interface Call {
  request: NextRequest;
  visitor: Visitor;
  /** The `[id]` in the path, where there is one. */
  id: string;
  /** Sent only if the handler returns, so a refused request changes nothing. */
  setCookies: (...changes: CookieChange[]) => void;
}

type Handler = (call: Call) => Response | Promise<Response>;
type Route = (
  request: NextRequest,
  context?: { params: Promise<Record<string, string | string[]>> },
) => Promise<Response>;

/**
 * Wraps a handler in what all routes share: the visitor's cookies, the simulated network, the
 * refusal of other sites' writes, problem answers and private caching.
 */
export function route(handler: Handler, { ignoreNetwork = false } = {}): Route {
  async function run(request: NextRequest, visitor: Visitor, id: string): Promise<Response> {
    const isWrite = !["GET", "HEAD", "OPTIONS"].includes(request.method);
    if (isWrite && isCrossOrigin(request)) {
      throw new Problem(403, "Writes from another site's page are refused: the origin differs.");
    }
    if (!ignoreNetwork) await simulateNetwork(visitor, isWrite);

    const changes: CookieChange[] = [];
    const response = await handler({
      request,
      visitor,
      id,
      setCookies: (...more) => changes.push(...more),
    });
    const isHttps = publicOrigin(request).startsWith("https:");
    for (const change of changes) response.headers.append("Set-Cookie", toHeader(change, isHttps));
    if (changes.some(({ value }) => value !== null) && !hasOwnCookie(request.cookies.getAll())) {
      response.headers.set(FIRST_COOKIE_HEADER, "true");
    }
    return response;
  }

  return async (request, context) => {
    const visitor = readVisitor(request.cookies.getAll());
    const id = String((await context?.params)?.id ?? "");
    const response = await run(request, visitor, id).catch((error: unknown) => {
      if (error instanceof Problem) return error.toResponse();
      throw error;
    });
    response.headers.set("Cache-Control", "private, no-store");
    return response;
  };
}

/** A handler for OPTIONS and for the methods that a route does not have. Both name those it has. */
export function allowOnly(...methods: string[]): (request: Request) => Response {
  const allowed = [...methods, ...(methods.includes("GET") ? ["HEAD"] : []), "OPTIONS"].join(", ");
  return ({ method }) => {
    if (method === "OPTIONS")
      return new Response(null, { status: 204, headers: { Allow: allowed } });
    const response = new Problem(
      405,
      `${method} is not allowed here. Use ${methods.join(", ")}.`,
    ).toResponse();
    response.headers.set("Allow", allowed);
    return response;
  };
}

async function simulateNetwork({ demo }: Visitor, isWrite: boolean): Promise<void> {
  if (demo.network === "slow") await new Promise((resolve) => setTimeout(resolve, SLOW_MS));
  if (demo.network === "failing") {
    throw new Problem(503, "The network is set to failing. Change it in the demo controls.");
  }
  if (isWrite && demo.failSaves) {
    throw new Problem(503, "Saves are set to fail. Switch that off in the demo controls.");
  }
}
