import "server-only";
import sharp from "sharp";
import { MAX_AVATAR_BYTES } from "./cookies";
import { checkImage } from "./image";
import { Problem } from "./problem";

// Tried in turn until the image fits its cookie. At 24 px even noise with transparency does.
const SIZES = [128, 96, 64, 48, 32, 24] as const;
const QUALITIES = [75, 60, 45, 30];

/** Re-encodes an upload as an upright, square WebP with no metadata, small enough for a cookie. */
export async function toAvatar(upload: Buffer): Promise<Buffer> {
  const { thumbnail } = await checkImage(upload);
  for (const size of SIZES) {
    for (const quality of QUALITIES) {
      const image = await sharp(thumbnail)
        .resize(size)
        .webp({ quality, alphaQuality: quality })
        .toBuffer();
      if (image.length <= MAX_AVATAR_BYTES) return image;
    }
  }
  throw new Problem(422, "The image has too much detail to store. Choose another.");
}
