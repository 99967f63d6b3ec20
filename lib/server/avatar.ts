import "server-only";
import sharp from "sharp";
import { sniffImageFormat } from "../hookboard/image-format";
import type { BodyLimit } from "./body";
import { MAX_AVATAR_BYTES } from "./cookies";
import { Problem } from "./problem";

// No upload is seen twice, so sharp's cache would only hold on to decoded images.
sharp.cache(false);
// Each thread adds memory, and an avatar is too small to gain from more. With `MALLOC_ARENA_MAX`
// set, as `npm start` does, sharp's own default is a thread for each core.
sharp.concurrency(1);

export const UPLOAD_LIMIT: BodyLimit = { bytes: 4 * 2 ** 20, label: "4 MB" };
const MAX_MEGAPIXELS = 50;

// Tried in turn until the image fits its cookie. At 24 px even noise with transparency does.
const SIZES = [128, 96, 64, 48, 32, 24] as const;
const QUALITIES = [75, 60, 45, 30];

/** Re-encodes an upload as an upright, square WebP with no metadata, small enough for a cookie. */
export async function toAvatar(upload: Buffer): Promise<Buffer> {
  const square = await decode(upload);
  for (const size of SIZES) {
    for (const quality of QUALITIES) {
      const image = await sharp(square)
        .resize(size)
        .webp({ quality, alphaQuality: quality })
        .toBuffer();
      if (image.length <= MAX_AVATAR_BYTES) return image;
    }
  }
  throw new Problem(422, "The image has too much detail to store. Choose another.");
}

async function decode(upload: Buffer): Promise<Buffer> {
  if (upload.length === 0) throw new Problem(400, "The body is empty. Send the image's bytes.");

  // Judged here first, so that sharp's other decoders, SVG among them, never see an upload.
  const format = sniffImageFormat(upload);
  if (!format || format === "SVG" || format === "HEIC") {
    const found = format ? `${format} images are not accepted` : "The body is not a known image";
    throw new Problem(415, `${found}. Send a JPEG, PNG, WebP, GIF or AVIF file as the raw body.`);
  }
  const damaged = (): never => {
    throw new Problem(422, `The ${format} image is damaged and could not be decoded.`);
  };

  // `metadata` reads only the header; the pixel limit is checked below, with a clearer message.
  const image = sharp(upload, { limitInputPixels: false, failOn: "error" });
  const { width, height } = await image.metadata().catch(damaged);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    const size = `${width} × ${height} pixels`;
    throw new Problem(413, `The image is ${size}, over the limit of ${MAX_MEGAPIXELS} megapixels.`);
  }
  return image.autoOrient().resize(SIZES[0], SIZES[0]).png().toBuffer().catch(damaged);
}
