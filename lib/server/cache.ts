import "server-only";

/**
 * The headers for an answer that changes only with a build. Its URL has no version in it, so
 * browsers keep it for five minutes, and a CDN for an hour. In development it changes with each edit.
 */
export const CACHED = {
  "Cache-Control":
    process.env.NODE_ENV === "development" ? "no-store" : "public, max-age=300, s-maxage=3600",
};

/** The same, for an answer that holds links to the origin that the visitor sees. */
export const CACHED_BY_ORIGIN = { ...CACHED, Vary: "X-Forwarded-Host, X-Forwarded-Proto" };
