import type { ImageFormat } from "../../lib/hookboard/image-format";

/**
 * Every browser turns a JPEG upright, but they disagree on the EXIF in a WebP or a PNG. So this
 * reads the orientation (1 to 8) from those, and gives back the file's bytes without it.
 */
export async function takeOrientation(
  file: Blob,
  format: ImageFormat,
): Promise<{ parts: BlobPart[]; orientation: number }> {
  const asItIs = { parts: [file], orientation: 1 };
  if (format !== "WebP" && format !== "PNG") return asItIs;
  const isWebP = format === "WebP";
  const view = new DataView(await file.arrayBuffer());

  // Both are a row of chunks. WebP's start with a name and a size; PNG's with a size and a name.
  for (let at = isWebP ? 12 : 8; at + 8 <= view.byteLength;) {
    const size = view.getUint32(isWebP ? at + 4 : at, isWebP);
    const name = String.fromCharCode(...new Uint8Array(view.buffer, isWebP ? at : at + 4, 4));
    const end = at + 8 + size + (isWebP ? size % 2 : 4);
    if (name.toUpperCase() === "EXIF") {
      // A WebP states its whole size, so there the chunk is renamed and not cut out.
      const rest = isWebP ? ["JUNK", file.slice(at + 4)] : [file.slice(end)];
      return { parts: [file.slice(0, at), ...rest], orientation: readOrientation(view, at + 8) };
    }
    at = end;
  }
  return asItIs;
}

function readOrientation(view: DataView, chunk: number): number {
  try {
    // Some writers keep JPEG's "Exif\0\0" ahead of the TIFF header.
    const tiff = view.getUint8(chunk) === 0x45 ? chunk + 6 : chunk;
    const isLittle = view.getUint8(tiff) === 0x49;
    const table = tiff + view.getUint32(tiff + 4, isLittle);
    for (let entry = 0; entry < view.getUint16(table, isLittle); entry++) {
      const at = table + 2 + entry * 12;
      if (view.getUint16(at, isLittle) === 0x112) return view.getUint16(at + 8, isLittle);
    }
  } catch {
    // Damaged metadata is no reason to refuse the picture.
  }
  return 1;
}
