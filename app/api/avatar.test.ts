import sharp from "sharp";
import { expect, it, vi } from "vitest";
import {
  HEIC,
  noise,
  orientedPhoto,
  pngClaiming,
  readCorners,
  solid,
  SVG,
  UPRIGHT,
} from "@/test/images";
import { newVisitor } from "@/test/visitor";

const AVATAR = "/users/user-123/avatar";

async function upload(image) {
  const visitor = newVisitor();
  const put = await visitor.call("PUT", AVATAR, image);
  return { ...visitor, put, stored: (await visitor.call("GET", AVATAR)).body };
}

it.each(["jpeg", "png", "webp", "gif", "avif"])("stores a %s as a square WebP", async (format) => {
  const { put, stored } = await upload(await solid(format));
  expect(put.body.avatarUrl).toMatch(/^\/api\/users\/user-123\/avatar\?v=\w+$/);
  expect(await sharp(stored).metadata()).toMatchObject({ format: "webp", width: 128, height: 128 });
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "turns orientation %i upright, and drops the metadata",
  async (orientation) => {
    const { stored } = await upload(await orientedPhoto(orientation));
    expect(await readCorners(stored)).toEqual(UPRIGHT);
    expect((await sharp(stored).metadata()).exif).toBeUndefined();
  },
);

it("fits translucent noise in a cookie that only its own route carries", async () => {
  const { put, stored } = await upload(await noise(128, 128, 4).png().toBuffer());
  const [cookie] = put.headers.getSetCookie();
  expect(cookie).toContain(`Path=/api${AVATAR};`);
  expect(cookie.length).toBeLessThan(4096);
  expect((await sharp(stored).stats()).isOpaque).toBe(false);
});

it.each([
  [415, /SVG/, () => SVG],
  [415, /HEIC/, () => HEIC],
  [415, /not a known image/, () => "hello"],
  [415, /not a known image/, () => solid("tiff")],
  [400, /empty/, () => ""],
  [413, /50 megapixels/, () => pngClaiming(10_000, 5001)],
  [413, /50 megapixels/, () => pngClaiming(60_000, 60_000)],
  [413, /4 MB/, () => Buffer.alloc(4 * 2 ** 20 + 1)],
  [422, /damaged/, async () => (await noise(200, 200, 3).jpeg().toBuffer()).subarray(0, 9000)],
])("answers %i %s and keeps the old avatar", async (status, detail, make) => {
  const { call, stored } = await upload(await solid("png"));
  expect((await call("PUT", AVATAR, await make())).body).toMatchObject({
    status,
    detail: expect.stringMatching(detail),
  });
  expect((await call("GET", AVATAR)).body).toEqual(stored);
});

it("removes the avatar, and has none for other users", async () => {
  const { call, jar } = await upload(await solid("png"));
  expect((await call("GET", "/users/user-1/avatar")).status).toBe(404);
  expect((await call("DELETE", AVATAR)).body.avatarUrl).toBeNull();
  expect(jar.size).toBe(0);
});

it("limits sharp to one thread, whatever its default is on this host", async () => {
  sharp.concurrency(8);
  vi.resetModules();
  await import("@/lib/server/avatar");
  expect(sharp.concurrency()).toBe(1);
});
