import "server-only";
import { STATUS_CODES } from "node:http";
import type { ProblemDetails } from "../api/types";

/** A refusal. Throw it anywhere under a route, and it becomes the answer. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly errors?: Record<string, string>,
  ) {
    super(detail);
  }

  toResponse(): Response {
    const { status, message: detail, errors } = this;
    const title = STATUS_CODES[status] ?? "Error";
    const body: ProblemDetails = { type: "about:blank", title, status, detail, errors };
    return Response.json(body, { status, headers: { "Content-Type": "application/problem+json" } });
  }
}
