import type { ImageFormat } from "../../lib/hookboard/image-format";

interface CopyOptions {
  maxSize: number;
  orientation: number;
  format: ImageFormat;
  accept: string;
}

/** Whether an input's `accept` lets this format in, by media type or by extension. */
export function isAccepted(format: ImageFormat, accept: string): boolean {
  const names = format === "JPEG" ? "jpe?g|jfif" : format === "HEIC" ? "hei[cf]" : format;
  return !accept.trim() || new RegExp(`[/.](\\*|${names})\\s*(,|$)`, "i").test(accept);
}

/** The scaled copy, which a canvas leaves without metadata. It is of a type that `accept` allows. */
export async function encodeCopy(bitmap: ImageBitmap, options: CopyOptions): Promise<Blob> {
  const { maxSize, orientation, format, accept } = options;
  let canvas = draw(bitmap, maxSize, orientation);
  if (format === "JPEG") return toBlob(canvas, "jpeg");

  // WebP keeps transparency. Safari cannot write it and gives a PNG, nine times a photo's size.
  let blob = await toBlob(canvas, isAccepted("WebP", accept) ? "webp" : "png");
  if (blob.type !== "image/png") return blob;
  if (isAccepted("JPEG", accept) && isOpaque(canvas)) {
    const jpeg = await toBlob(canvas, "jpeg");
    if (jpeg.size < blob.size) return jpeg;
  }
  // What must stay a PNG gives up pixels instead, down to about what a noisy WebP would weigh.
  const budget = Math.max(maxSize, 1024) ** 2;
  while (blob.size > budget) {
    const side = Math.max(canvas.width, canvas.height) * Math.sqrt(budget / blob.size) * 0.95;
    canvas = draw(bitmap, side, orientation);
    blob = await toBlob(canvas, "png");
  }
  return blob;
}

function draw(bitmap: ImageBitmap, maxSize: number, orientation: number): HTMLCanvasElement {
  const ratio = Math.min(1, Math.floor(maxSize) / Math.max(bitmap.width, bitmap.height));
  const width = Math.max(1, Math.round(bitmap.width * ratio));
  const height = Math.max(1, Math.round(bitmap.height * ratio));
  // Each EXIF orientation is some of: swap the axes, mirror across, mirror down.
  const isSwapped = [5, 6, 7, 8].includes(orientation);
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = isSwapped ? [height, width] : [width, height];

  const context = canvas.getContext("2d")!;
  if ([2, 3, 6, 7].includes(orientation)) context.transform(-1, 0, 0, 1, canvas.width, 0);
  if ([3, 4, 7, 8].includes(orientation)) context.transform(1, 0, 0, -1, 0, canvas.height);
  if (isSwapped) context.transform(0, 1, 1, 0, 0, 0);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, width, height);
  return canvas;
}

function isOpaque(canvas: HTMLCanvasElement): boolean {
  const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return false;
  return true;
}

function toBlob(canvas: HTMLCanvasElement, type: string): Promise<Blob> {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject()), `image/${type}`, 0.9),
  );
}
