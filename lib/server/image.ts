import "server-only";
import sharp from "sharp";
import { sniffImageFormat } from "../hookboard/image-format";
import type { BodyLimit } from "./body";
import { Problem } from "./problem";

// No upload is seen twice, so sharp's cache would only hold on to decoded images.
sharp.cache(false);
// Each thread adds memory, and a thumbnail is too small to gain from more. With `MALLOC_ARENA_MAX`
// set, as `npm start` does, sharp's own default is a thread for each core.
sharp.concurrency(1);

export const UPLOAD_LIMIT: BodyLimit = { bytes: 4 * 2 ** 20, label: "4 MB" };
const MAX_MEGAPIXELS = 50;
const THUMBNAIL_SIZE = 128;

export interface CheckedImage {
  /** The media type that its content has. */
  type: string;
  /** In pixels, once it is upright. */
  width: number;
  height: number;
  /** An upright, square PNG. Making it is what proves that the image can be decoded. */
  thumbnail: Buffer;
}

/** Decodes an upload, or throws the Problem that says why it is refused. */
export async function checkImage(upload: Buffer): Promise<CheckedImage> {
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
  const { width, height, autoOrient } = await image.metadata().catch(damaged);
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    const size = `${width} × ${height} pixels`;
    throw new Problem(413, `The image is ${size}, over the limit of ${MAX_MEGAPIXELS} megapixels.`);
  }
  const square = image.autoOrient().resize(THUMBNAIL_SIZE, THUMBNAIL_SIZE);
  const thumbnail = await square.png().toBuffer().catch(damaged);
  return { type: `image/${format.toLowerCase()}`, ...autoOrient, thumbnail };
}
