import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { text } from "node:stream/consumers";
import { expect, test } from "./support/fixtures";

const ME = "/api/users/user-123";

/** `next start` says "private, no-store". Vercel says "public, max-age=0, must-revalidate". */
function mayBeShared({ "cache-control": rules = "" }) {
  if (/private|no-store/.test(rules)) return false;
  const isStaleAtOnce = /\bmax-age=0\b/.test(rules) && !/s-maxage=[1-9]|stale-/.test(rules);
  return !(isStaleAtOnce && rules.includes("must-revalidate"));
}

test("what changes only with a build may be cached, and a 404 may not", async ({ api }) => {
  for (const path of [
    "/api/search-index",
    "/api/source/hooks/use-hover.ts",
    "/r/registry.json",
    "/r/table.json",
    "/r/shadcn/table.json",
    "/r/shadcn/tests/table.json",
    "/patterns/lazy-state.md",
    "/hooks/table.md",
    "/recipes/url-table.md",
    "/llms.txt",
  ]) {
    const answer = await api("GET", path);
    // A host's edge may keep `s-maxage` to itself.
    expect(answer.headers()["cache-control"], path).toMatch(/public.*max-age=300/);
  }
  expect((await api("GET", "/r/nothing.json")).headers()["cache-control"] ?? "").not.toContain(
    "300",
  );
});

test("every answer has the security headers, and none that uses cookies is shared", async ({
  api,
}) => {
  for (const path of [
    "/",
    "/embed/users/user-1",
    "/patterns/lazy-state",
    ME,
    "/api/users/user-404",
  ]) {
    const headers = (await api("GET", path)).headers();
    expect(headers, path).toMatchObject({
      "x-content-type-options": "nosniff",
      "referrer-policy": "strict-origin-when-cross-origin",
      "content-security-policy": expect.stringMatching(
        /img-src 'self' data: blob:.*connect-src 'self'.*frame-src 'self'.*frame-ancestors 'self'/,
      ),
    });
    expect(mayBeShared(headers), `${path}: ${headers["cache-control"]}`).toBe(false);
  }
});

test("a write from another origin, a wrong method and an unknown route get problem answers", async ({
  api,
}) => {
  const answers = [
    await api("PATCH", ME, { firstName: "X" }, { origin: "https://other.example" }),
    await api("POST", "/api/users"),
    await api("GET", "/api/nothing"),
  ];
  expect(answers.map((answer) => answer.status())).toEqual([403, 405, 404]);
  for (const answer of answers)
    expect(answer.headers()["content-type"]).toBe("application/problem+json");
  expect((await (await api("GET", ME)).json()).firstName).toBe("Alice");
});

test("a broken escape in a path is the client's error", async ({ api }) => {
  for (const path of ["/api/users/%E0%A4%A", "/embed/users/100%"]) {
    // A host's edge may answer 400 before the app sees it.
    expect(process.env.BASE_URL ? [400, 404] : [404], path).toContain(
      (await api("GET", path)).status(),
    );
  }
});

test("OPTIONS and a 405 name the methods that a route has", async ({ api }) => {
  const routes = {
    [ME]: "GET, PATCH, HEAD, OPTIONS",
    "/api/users": "GET, HEAD, OPTIONS",
    "/r/table.json": "GET, HEAD, OPTIONS",
    "/r/shadcn/table.json": "GET, HEAD, OPTIONS",
    "/llms.txt": "GET, HEAD, OPTIONS",
  };
  for (const [path, allow] of Object.entries(routes)) {
    const answers = await Promise.all(["OPTIONS", "POST", "HEAD"].map((each) => api(each, path)));
    expect(answers.map((answer) => [answer.status(), answer.headers().allow])).toEqual([
      [204, allow],
      [405, allow],
      [200, undefined],
    ]);
  }
});

test("a page's name in other capitals is not found, from the first request on", async ({ api }) => {
  test.skip(Boolean(process.env.BASE_URL), "A host's routes may ignore case, as Vercel's do.");
  for (const path of [
    "/patterns/Render-Hooks",
    "/patterns/LAZY-STATE",
    "/patterns/Lazy-State.md",
  ]) {
    expect((await api("GET", path)).status(), path).toBe(404);
  }
});

for (const [method, path, bytes, limit] of [
  ["PATCH", ME, 17_000, "16 kB"],
  ["PUT", `${ME}/avatar`, 4_200_000, "4 MB"],
]) {
  for (const length of [{}, { "content-length": bytes }]) {
    test(`a body over ${limit} is refused as it streams, with headers ${JSON.stringify(length)}`, async ({
      baseURL,
    }) => {
      const url = new URL(path, baseURL);
      const request = (url.protocol === "https:" ? https : http).request(url, {
        method,
        headers: length,
      });
      request.write(Buffer.alloc(bytes - 1, " "));
      // Here the body never ends, so only an early answer passes. A host's proxy may wait for it.
      if (process.env.BASE_URL) request.end(" ");
      const [response] = await once(request, "response");
      expect([response.statusCode, await text(response)]).toEqual([
        413,
        expect.stringContaining(limit),
      ]);
      request.destroy();
    });
  }
}
