import { crc32 } from "node:zlib";
import sharp from "sharp";

const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];
const WHITE = [255, 255, 255];

/** An image of one color, in any format that sharp writes. */
export function solid(format, { width = 60, height = 40, background = "#c33" } = {}) {
  return sharp({ create: { width, height, channels: 4, background } })
    .toFormat(format)
    .toBuffer();
}

/** Seeded noise, the hardest thing to compress. */
export function noise(width, height, channels) {
  let state = 1;
  const pixels = new Uint8Array(width * height * channels).map(
    () => (state = Math.imul(state, 1103515245) + 12345) >>> 24,
  );
  return sharp(pixels, { raw: { width, height, channels } });
}

/** What `readCorners` gives for a photo from `orientedPhoto` that is shown upright. */
export const UPRIGHT = [RED, GREEN, BLUE, WHITE];

/** A photo with four colored quarters, stored as a camera does for this EXIF orientation. */
export async function orientedPhoto(orientation, format = "jpeg") {
  const quarters = Buffer.from(UPRIGHT.flat());
  let image = await sharp(quarters, { raw: { width: 2, height: 2, channels: 3 } })
    .resize(300, 200, { fit: "fill", kernel: "nearest" })
    .png()
    .toBuffer();
  // Each orientation undoes itself, except the two quarter turns, which undo each other.
  const inverse = { 6: 8, 8: 6 }[orientation] ?? orientation;
  image = await sharp(image).withMetadata({ orientation: inverse }).png().toBuffer();
  image = await sharp(image).autoOrient().png().toBuffer();
  return sharp(image).withMetadata({ orientation }).toFormat(format).toBuffer();
}

/** The color of each quarter as stored, whatever any metadata says, rounded to on or off. */
export async function readCorners(image) {
  const pixels = await sharp(image)
    .resize(2, 2, { fit: "fill", kernel: "nearest" })
    .removeAlpha()
    .raw()
    .toBuffer();
  return [0, 3, 6, 9].map((at) =>
    [...pixels.subarray(at, at + 3)].map((value) => (value > 127 ? 255 : 0)),
  );
}

/** A tiny PNG whose header claims to be this large. */
export async function pngClaiming(width, height) {
  const png = await solid("png");
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

export const SVG = Buffer.from(
  '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
);
export const HEIC = Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic", "latin1");
