import { SNIFF_BYTES, SUPPORTED_FORMATS, sniffImageFormat } from "../../lib/hookboard/image-format";

const MAX_MEGABYTES = 40;
// Past the largest phone cameras. A small file can claim far more, and decoding it ends the tab.
const MAX_MEGAPIXELS = 250;

export interface ScaledImage {
  blob: Blob;
  imageDataUrl: string;
}

/**
 * Makes an upright copy of an image, at most `maxSize` pixels a side. Rejects with a message
 * for the person who chose the file.
 */
export async function readImage(file: File, maxSize: number): Promise<ScaledImage> {
  const refusal = (reason: string): Error => new Error(`“${file.name}” ${reason}`);

  if (file.size === 0) throw refusal("is empty. Choose another file.");
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw refusal(`is larger than ${MAX_MEGABYTES} MB. Choose a smaller image.`);
  }
  const start = await file
    .slice(0, SNIFF_BYTES)
    .arrayBuffer()
    .catch(() => {
      throw refusal("could not be read. It may be a folder, or have been moved.");
    });
  const format = sniffImageFormat(new Uint8Array(start));
  if (format === "SVG") throw refusal(`is an SVG drawing. Choose a ${SUPPORTED_FORMATS} image.`);
  if (!format) throw refusal(`is not a ${SUPPORTED_FORMATS} image.`);

  const undecodable = (): never => {
    throw format === "HEIC"
      ? refusal("is a HEIC photo, which this browser cannot decode. Export it as JPEG.")
      : refusal(`is a damaged ${format} image and could not be decoded.`);
  };
  // Typed by its content, in case its name says otherwise.
  const source = new Blob([file], { type: `image/${format.toLowerCase()}` });
  if ((await countPixels(source).catch(undecodable)) > MAX_MEGAPIXELS * 1e6) {
    throw refusal(`is larger than ${MAX_MEGAPIXELS} megapixels. Choose a smaller image.`);
  }
  // Decoding applies the EXIF orientation, and the canvas leaves all metadata behind.
  const bitmap = await createImageBitmap(source).catch(undecodable);
  // WebP keeps transparency. A browser that cannot write it falls back to PNG, which does too.
  const blob = await scale(bitmap, maxSize, format === "JPEG" ? "image/jpeg" : "image/webp");
  return { blob, imageDataUrl: await toDataUrl(blob) };
}

/** An `<img>` knows its size from the header, and decodes nothing until it is drawn. */
function countPixels(source: Blob): Promise<number> {
  const image = new Image();
  return new Promise<number>((resolve, reject) => {
    image.onload = () => resolve(image.naturalWidth * image.naturalHeight);
    image.onerror = reject;
    image.src = URL.createObjectURL(source);
  }).finally(() => URL.revokeObjectURL(image.src));
}

function scale(bitmap: ImageBitmap, maxSize: number, type: string): Promise<Blob> {
  const ratio = Math.min(1, Math.floor(maxSize) / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(bitmap.width * ratio));
  canvas.height = Math.max(1, Math.round(bitmap.height * ratio));
  const context = canvas.getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("The browser could not make a copy of the image."));
    canvas.toBlob((blob) => (blob ? resolve(blob) : fail()), type, 0.9);
  });
}

function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
