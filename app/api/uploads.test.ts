import { expect, it } from "vitest";
import { HEIC, noise, orientedPhoto, pngClaiming, solid, SVG } from "@/test/images";
import { newVisitor } from "@/test/visitor";

function toForm(...images) {
  const form = new FormData();
  form.append("caption", "Not a file");
  for (const image of images) form.append("file", new File([image], "Zoë’s cat.png"));
  return form;
}
const post = (body, headers?) => newVisitor().call("POST", "/uploads", body, headers);

it.each(["jpeg", "png", "webp", "gif", "avif"])("knows a %s by its content", async (format) => {
  const image = await solid(format, { width: 30, height: 20 });
  const facts = { type: `image/${format}`, size: image.length, width: 30, height: 20 };
  const raw = await post(image, { "content-type": "text/plain" });
  expect([raw.status, raw.body]).toEqual([200, { ...facts, name: null }]);
  expect(raw.headers.getSetCookie()).toEqual([]);
  expect((await post(toForm(image))).body).toEqual({ ...facts, name: "Zoë’s cat.png" });
});

it("gives the size of the upright image", async () => {
  const [upright, turned] = [
    await post(await orientedPhoto(1)),
    await post(await orientedPhoto(6)),
  ];
  expect(turned.body).toMatchObject({ width: upright.body.width, height: upright.body.height });
});

it.each([
  ["an SVG", () => SVG],
  ["a HEIC", () => HEIC],
  ["text", () => "hello"],
  ["nothing", () => ""],
  ["too many pixels", () => pngClaiming(10_000, 5001)],
  ["too many bytes", () => Buffer.alloc(4 * 2 ** 20 + 1)],
  ["half a JPEG", async () => (await noise(200, 200, 3).jpeg().toBuffer()).subarray(0, 9000)],
])("refuses %s as the avatar's route does", async (_, make) => {
  const image = await make();
  const { body } = await newVisitor().call("PUT", "/users/user-123/avatar", image);
  expect(body.status).toBeGreaterThanOrEqual(400);
  expect((await post(image)).body).toEqual(body);
  expect((await post(toForm(image))).status).toBe(body.status);
});

it("takes a file of exactly 4 MB in a form", async () => {
  const image = Buffer.concat([await solid("png")], 4 * 2 ** 20);
  expect((await post(toForm(image))).body.size).toBe(image.length);
});

it("names what is wrong with a form", async () => {
  const image = await solid("png");
  expect((await post(toForm())).body.detail).toMatch(/has 0 files/);
  expect((await post(toForm(image, image))).body.detail).toMatch(/has 2 files/);
  const broken = await post(image, { "content-type": "multipart/form-data" });
  expect(broken.body).toMatchObject({ status: 400, detail: expect.stringMatching(/boundary/) });
});

it.each([{ network: "failing" }, { failSaves: true }])("fails under %j", async (settings) => {
  const { call } = newVisitor();
  await call("PUT", "/demo", settings);
  expect((await call("POST", "/uploads", await solid("png"))).status).toBe(503);
});

it("refuses another site's page, and other methods", async () => {
  expect((await post(await solid("png"), { "sec-fetch-site": "cross-site" })).status).toBe(403);
  const { status, headers } = await newVisitor().call("GET", "/uploads");
  expect([status, headers.get("allow")]).toEqual([405, "POST, OPTIONS"]);
});
