import { createHash } from "node:crypto";
import fc from "fast-check";
import sharp from "sharp";
import { expect, it } from "vitest";
import { markOf } from "@/lib/server/cookies";
import { FIELDS } from "@/lib/user";
import VERSION_1 from "@/test/cookies-v1.json";
import { SVG } from "@/test/images";
import { newVisitor } from "@/test/visitor";

const ME = "/users/user-123";

it("opens the cookies that version 1 stored", async () => {
  const { call } = newVisitor(VERSION_1);
  expect((await call("GET", "/demo")).body).toEqual({ network: "normal", size: 10_000 });
  expect((await call("GET", ME)).body).toMatchObject({
    name: "Zoë 🎉 Smith",
    bio: null,
    avatarUrl: expect.stringContaining("?v="),
  });
  expect((await call("GET", "/users/user-9000")).body).toMatchObject({
    lastName: "山田",
    email: "y@example.com",
    department: "R&D",
    jobTitle: "Lead",
  });
  expect((await sharp((await call("GET", `${ME}/avatar`)).body).metadata()).width).toBe(8);
});

it("generates the same users that stored edits were made against", async () => {
  const { body } = await newVisitor(VERSION_1).call("GET", "/users?offset=200&limit=5000");
  expect(
    createHash("sha256").update(JSON.stringify(body.items)).digest("hex").slice(0, 16),
  ).toMatchInlineSnapshot(`"80e1f450c5a5dc78"`);
});

it.each([
  ["http", ""],
  ["https", "; Secure"],
])("sets one guarded cookie per user over %s", async (proto, secure) => {
  const { headers } = await newVisitor().call(
    "PATCH",
    ME,
    { firstName: "Al", lastName: "Smith" },
    { "x-forwarded-proto": proto },
  );
  const changedOnly = Buffer.from('{"firstName":"Al"}').toString("base64url");
  expect(headers.getSetCookie()).toEqual([
    `hb_user-123=1.${changedOnly}; Path=/; Max-Age=31536000; HttpOnly; SameSite=Lax${secure}`,
  ]);
});

it("merges saves, and drops a cookie that no longer changes anything", async () => {
  const { call, jar } = newVisitor();
  await call("PATCH", ME, { firstName: "Al" });
  expect((await call("PATCH", ME, { lastName: "Lee" })).body.name).toBe("Al Lee");
  await call("PATCH", ME, { firstName: "Alice", lastName: "Smith" });
  expect(jar.size).toBe(0);
});

it("fits one full edit in the widest script", async () => {
  const { call, cookieHeader } = newVisitor();
  const edit = Object.fromEntries(
    Object.entries(FIELDS).map(([name, { maxLength }]) => [name, "𠮷".repeat(maxLength)]),
  );
  edit.email = `${"𠮷".repeat(FIELDS.email.maxLength - 4)}@𠮷.𠮷`;
  expect((await call("PATCH", ME, edit)).body).toMatchObject(edit);
  expect(cookieHeader().length).toBeLessThan(4000);
});

it("refuses a save past 4 kB, evicts nothing, and resets only its own cookies", async () => {
  const { call, jar, cookieHeader } = newVisitor({ hb_mark: VERSION_1.hb_mark });
  const answers = [];
  for (let number = 1; number <= 150; number++)
    answers.push(await call("PATCH", `/users/user-${number}`, { bio: "x" }));
  await call("PUT", "/demo", { size: 100_000 });

  expect(answers.at(-1).body).toMatchObject({
    status: 413,
    detail: expect.stringContaining("Reset"),
  });
  expect(cookieHeader().length).toBeLessThanOrEqual(4000);
  const { items } = (await call("GET", "/users")).body;
  expect(items.filter(({ bio }) => bio === "x")).toHaveLength(
    answers.filter(({ status }) => status === 200).length,
  );

  jar.set("other_app", "1").set("hb_user-999", "damaged");
  await call("DELETE", "/demo");
  expect([...jar.keys()]).toEqual(["other_app"]);
});

it("serves no SVG, even from a well-formed cookie", async () => {
  const { call } = newVisitor({ hb_avatar: `1.${markOf(SVG)}.${SVG.toString("base64url")}` });
  expect((await call("GET", `${ME}/avatar`)).status).toBe(404);
});

it("returns any accepted edit from its cookie unchanged", async () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.string({ unit: "binary" }),
    fc.string(),
  );
  const edits = fc.record(
    { firstName: text, department: text, bio: text, email: fc.emailAddress() },
    { requiredKeys: [] },
  );
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(edits, async (edit) => {
      const { call } = newVisitor();
      const saved = await call("PATCH", ME, JSON.stringify(edit));
      if (saved.status !== 200) return void expect(saved.status).toBe(400);
      accepted++;
      const { body } = await call("GET", ME);
      expect(body).toEqual(saved.body);
      for (const [field, typed] of Object.entries(edit))
        expect(body[field] ?? "").toBe(typed.trim());
    }),
  );
  expect(accepted).toBeGreaterThan(75);
});

it("is crashed by no cookie text", async () => {
  const samples = fc.constantFrom(...Object.values(VERSION_1));
  const value = fc.oneof(
    fc.string(),
    fc.string().map((text) => `1.${text}`),
    fc.json().map((json) => `1.${Buffer.from(json).toString("base64url")}`),
    fc.tuple(samples, fc.nat(90)).map(([sample, length]) => sample.slice(0, length)),
  );
  const name = fc.oneof(
    fc.constantFrom(...Object.keys(VERSION_1)),
    fc.string().map((text) => `hb_${text}`),
  );
  await fc.assert(
    fc.asyncProperty(fc.dictionary(name, value), async (cookies) => {
      const { call } = newVisitor(cookies);
      expect((await call("GET", `${ME}/avatar`)).status).toBeLessThan(500);
      for (const args of [
        ["GET", "/users?limit=1"],
        ["PATCH", ME, { bio: "x" }],
        ["GET", "/notifications"],
        ["DELETE", "/demo"],
      ]) {
        expect((await call(...args)).status).toBe(200);
      }
    }),
  );
});

it("opens an edit that was stored with a line separator, and saves beside it", async () => {
  const stored = { firstName: "Al", jobTitle: "a\u2028b" };
  const value = `1.${Buffer.from(JSON.stringify(stored)).toString("base64url")}`;
  const { call } = newVisitor({ "hb_user-123": value });
  await call("PATCH", ME, { bio: "c\u2029d" });
  expect((await call("GET", ME)).body).toMatchObject({ ...stored, bio: "c\u2029d" });
});

it("fails only the writes while failSaves is on, and keeps what version 1 stored", async () => {
  const { call } = newVisitor(VERSION_1);
  const { body } = await call("PUT", "/demo", { failSaves: true });
  expect(body).toEqual({ network: "normal", size: 10_000, failSaves: true });
  for (const [method, path] of [
    ["PATCH", ME],
    ["PUT", `${ME}/avatar`],
    ["DELETE", `${ME}/avatar`],
  ]) {
    const answer = await call(method, path, { firstName: "No" });
    expect([answer.status, answer.body.detail]).toEqual([
      503,
      expect.stringMatching(/set to fail/),
    ]);
  }
  expect((await call("GET", ME)).body.name).toBe("Zoë 🎉 Smith");
  expect((await call("PUT", "/demo", { failSaves: "yes" })).body.detail).toMatch(/true or false/);
  await call("PUT", "/demo", { failSaves: false });
  expect((await call("PATCH", ME, { firstName: "Yes" })).status).toBe(200);
});
