import { describe, expect, it, vi } from "vitest";
import { newVisitor } from "@/test/visitor";

const ME = "/users/user-123";

describe("reading", () => {
  it("lists 250 users, Alice among them", async () => {
    const { body, headers } = await newVisitor().call("GET", "/users");
    expect([body.total, body.items.length, body.items[122].name]).toEqual([
      250,
      250,
      "Alice Smith",
    ]);
    expect(headers.get("cache-control")).toBe("private, no-store");
  });

  it("skips the two failing ids, and fits the largest answer under 4.5 MB", async () => {
    const { call } = newVisitor();
    await call("PUT", "/demo", { size: 10_000 });
    const { body } = await call("GET", "/users?limit=10000");
    const ids = new Set(body.items.map(({ id }) => id));
    expect([ids.size, ids.has("user-404"), ids.has("user-500")]).toEqual([10_000, false, false]);
    expect(new Set(body.items.map(({ email }) => email)).size).toBe(10_000);
    expect(Buffer.byteLength(JSON.stringify(body))).toBeLessThan(4.5e6);
    expect((await call("GET", "/users/user-10002")).body).toEqual(body.items.at(-1));
    expect((await call("GET", "/users?offset=10000")).body).toEqual({ items: [], total: 10_000 });
  });

  it.each([
    ["user-250", 200],
    ["user-251", 404],
    ["user-404", 404],
    ["user-500", 500],
    ["user-007", 404],
    ["x", 404],
  ])("answers %s with %i", async (id, status) =>
    expect((await newVisitor().call("GET", `/users/${id}`)).status).toBe(status),
  );

  it.each(["limit=0", "limit=10001", "limit=abc", "limit=", "limit=1.5", "limit=1e3", "offset=-1"])(
    "names what is wrong in %s",
    async (query) => {
      const { status, body } = await newVisitor().call("GET", `/users?${query}`);
      expect([status, body.detail]).toEqual([400, expect.stringContaining(query.split("=")[0])]);
    },
  );
});

describe("saving", () => {
  it.each(["  O'Brien ", "山田", "Zoë 🎉", "<b>x</b>", "a;b=c%", "👩‍👩‍👧"])(
    "keeps %j as typed, trimmed",
    async (lastName) => {
      const { call } = newVisitor();
      await call("PATCH", ME, { lastName });
      expect((await call("GET", ME)).body.name).toBe(`Alice ${lastName.trim()}`);
    },
  );

  it("takes a null bio, and an address in another script", async () => {
    const edit = { bio: null, email: "josé+x@例え.example" };
    expect((await newVisitor().call("PATCH", ME, edit)).body).toMatchObject(edit);
  });

  it.each([
    ["{", 400, /not valid JSON/],
    ['{\r\n  "bio": "a",\r\n}', 400, /line 2, column 13, there is a trailing comma/],
    ['{"bio": "a" "email": "b"}', 400, /column 13, it needs a comma/],
    ["{“bio”: 1}", 400, /straight double quotes/],
    ['{"bio": "a"} // why', 400, /comment/],
    ['{"bio": "a\nb"}', 400, /closing quote/],
    ["[".repeat(16_000), 400, /not valid JSON/],
    [{ id: "user-123", name: "A B" }, 400, /“id” is read-only.*“name” is read-only/],
    ["", 400, /empty/],
    ["[]", 400, /JSON object/],
    ["null", 400, /JSON object/],
    [{ firstName: 7 }, 400, /First name must be text/],
    [{ role: "x" }, 400, /Unknown field “role”/],
    [
      { FirstName: "x" },
      400,
      /The fields are firstName, lastName, email, department, jobTitle, bio/,
    ],
    [{ firstName: "a\tb" }, 400, /First name must not contain a tab/],
    [{ jobTitle: "a\nb" }, 400, /Job title must not contain a line break/],
    [{ jobTitle: "a\u2028b" }, 400, /Job title must not contain a line break/],
    [{ lastName: "a\u2029b" }, 400, /Last name must not contain a line break/],
    [{ bio: "a\u001bb" }, 400, /U\+001B/],
    ['{"__proto__":{}}', 400, /__proto__/],
    [{ lastName: " \u200b" }, 400, /Last name must not be empty/],
    [{ firstName: "Ok", email: "a@b" }, 400, /Email must be/],
    [{ email: "a b@c.de" }, 400, /Email must be/],
    [{ jobTitle: "a\0" }, 400, /control/],
    [{ bio: "x".repeat(281) }, 400, /at most 280/],
    [{ bio: "x".repeat(17_000) }, 413, /16 kB/],
  ])("refuses bad body %#, and changes nothing", async (sent, status, detail) => {
    const { call, jar } = newVisitor();
    const answer = await call("PATCH", ME, sent);
    expect(answer.body).toMatchObject({ status, detail: expect.stringMatching(detail) });
    expect([answer.status, answer.headers.get("content-type"), jar.size]).toEqual([
      status,
      "application/problem+json",
      0,
    ]);
  });

  it("gives a message for each field at fault", async () => {
    const { body } = await newVisitor().call("PATCH", ME, {
      firstName: "",
      email: "x",
      bio: "fine",
    });
    expect(Object.keys(body.errors)).toEqual(["firstName", "email"]);
  });

  it("stops reading a body with no end and no length", async () => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1024)) });
    expect((await newVisitor().call("PATCH", ME, endless)).status).toBe(413);
  });

  it("discards the rest of a refused body, which would block its connection", async () => {
    let chunksLeft = 1000;
    const body = new ReadableStream({
      pull: (stream) => (--chunksLeft ? stream.enqueue(new Uint8Array(1024)) : stream.close()),
    });
    expect((await newVisitor().call("PATCH", ME, body)).status).toBe(413);
    await expect.poll(() => chunksLeft).toBe(0);
  });
});

describe("JSON as clients send it", () => {
  const JSON_TEXT = '{"firstName":"Zoë"}';
  const typed = (charset) => ({ "content-type": `application/json; charset=${charset}` });

  it.each([
    [`\ufeff${JSON_TEXT}`, {}],
    ['{\r\n  "firstName": "Zoë"\r\n}\r\n', {}],
    [JSON_TEXT, typed('"UTF-8"')],
    [Buffer.from(`\ufeff${JSON_TEXT}`, "utf16le"), typed("utf-16")],
    [Buffer.from(JSON_TEXT, "utf16le").swap16(), {}],
  ])("reads %j with %j", async (text, headers) => {
    expect((await newVisitor().call("PATCH", ME, text, headers)).body.firstName).toBe("Zoë");
  });

  it.each([
    ["UTF-16LE", Buffer.from(JSON_TEXT, "utf16le").subarray(0, -1), {}],
    [
      "UTF-32LE",
      Buffer.from(Uint32Array.from(JSON_TEXT, (letter) => letter.codePointAt(0)).buffer),
      {},
    ],
    ["Windows-1252", Buffer.from(JSON_TEXT, "latin1"), {}],
    ["shift_jis", JSON_TEXT, typed("shift_jis")],
    ["gzip", JSON_TEXT, { "content-encoding": "gzip" }],
  ])("names %s", async (name, bytes, headers) => {
    const { status, body } = await newVisitor().call("PATCH", ME, bytes, headers);
    expect([status, body.detail]).toEqual([415, expect.stringContaining(name)]);
  });
});

it.each([
  [{ origin: "https://other.example" }, 403],
  [{ origin: "null" }, 403],
  [{ origin: "http://localhost:81" }, 403],
  [{ "sec-fetch-site": "same-site" }, 403],
  [{ origin: "http://localhost" }, 200],
  [
    {
      origin: "https://app.example",
      "x-forwarded-host": "app.example:443, inner",
      "x-forwarded-proto": "https,http",
    },
    200,
  ],
])("answers a write with %j by %i", async (headers, status) => {
  expect((await newVisitor().call("PATCH", ME, {}, headers)).status).toBe(status);
});

describe("the demo controls", () => {
  async function withNetwork(network) {
    const { call } = newVisitor();
    await call("PUT", "/demo", { network });
    return call;
  }

  it("fail everything but themselves", async () => {
    const call = await withNetwork("failing");
    for (const path of ["/users", ME, "/notifications"])
      expect((await call("GET", path)).status).toBe(503);
    expect((await call("PUT", "/demo", { size: 10_000 })).body).toEqual({
      network: "failing",
      size: 10_000,
    });
  });

  it("empty everything", async () => {
    const call = await withNetwork("empty");
    expect((await call("GET", "/users")).body).toEqual({ items: [], total: 0 });
    expect((await call("GET", "/notifications")).body).toEqual({ items: [] });
    expect((await call("GET", ME)).status).toBe(404);
  });

  it("add 1.5 s when slow", async () => {
    const call = await withNetwork("slow");
    vi.useFakeTimers({ toFake: ["setTimeout", "Date"], now: 0 });
    const answer = call("GET", ME);
    await vi.runAllTimersAsync();
    expect([Date.now(), (await answer).status]).toEqual([1500, 200]);
    vi.useRealTimers();
  });

  it.each([{ network: "fast" }, { size: "250" }, { speed: 1 }])(
    "refuse %j by name",
    async (sent) => {
      const { status, body } = await newVisitor().call("PUT", "/demo", sent);
      expect([status, Object.keys(body.errors)]).toEqual([400, Object.keys(sent)]);
    },
  );
});
