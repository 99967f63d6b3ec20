import "server-only";

/** The origin that the visitor sees, also behind a proxy. */
export function publicOrigin(request: Request): string {
  const url = new URL(request.url);
  // Each proxy on the way may add a value; the first is the visitor's.
  const header = (name: string): string | undefined =>
    request.headers.get(name)?.split(",")[0]?.trim().toLowerCase();
  const isHttps = (header("x-forwarded-proto") ?? url.protocol).startsWith("https");
  const origin = `${isHttps ? "https" : "http"}://${header("x-forwarded-host") ?? header("host") ?? url.host}`;
  return URL.canParse(origin) ? new URL(origin).origin : url.origin;
}

/** Whether a browser sent this from another origin's page. Tools like curl send neither header. */
export function isCrossOrigin(request: Request): boolean {
  const site = request.headers.get("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";
  const origin = request.headers.get("origin");
  return origin !== null && origin !== publicOrigin(request);
}
