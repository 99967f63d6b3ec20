import { setTimeout as delay } from "node:timers/promises";
import sharp from "sharp";
import { startServer } from "../scripts/lib/serve.mjs";
import { residentMegabytes } from "./memory.mjs";

const UPLOADS = Number(process.env.UPLOADS ?? 1200);
const AT_ONCE = 20;

/** Prints the server's memory before, during and after many avatar uploads. */
export async function bench() {
  const photos = await Promise.all([
    makePhoto(4000, 3000, "jpeg"),
    makePhoto(4000, 3000, "png"),
    makePhoto(2000, 1500, "webp"),
    makePhoto(1024, 768, "jpeg"),
  ]);
  const server = await startServer();
  try {
    await upload(server.url, photos[3]);
    const before = residentMegabytes(server.pid);
    const start = performance.now();
    let peak = before;
    let sent = 0;
    async function keepUploading() {
      while (sent < UPLOADS) {
        const number = sent++;
        await upload(server.url, photos[number % photos.length]);
        if (number % AT_ONCE === 0) peak = Math.max(peak, residentMegabytes(server.pid));
      }
    }
    await Promise.all(Array.from({ length: AT_ONCE }, keepUploading));
    const seconds = Math.round((performance.now() - start) / 1000);
    await delay(10_000);

    console.log(`\nResident memory in MB: ${UPLOADS} uploads, ${AT_ONCE} at once, ${seconds} s`);
    console.table({ before, peak, "10 s after": residentMegabytes(server.pid) });
  } finally {
    await server.stop();
  }
}

/**
 * Noise in blocks, which has enough detail to decode and stays under the 4 MB limit.
 * @param {number} width @param {number} height @param {"jpeg" | "png" | "webp"} format
 */
async function makePhoto(width, height, format) {
  const noise = /** @type {const} */ ({ type: "gaussian", mean: 128, sigma: 40 });
  const blocks = await sharp({
    create: { width: 400, height: 300, channels: 3, background: "gray", noise },
  })
    .png()
    .toBuffer();
  return sharp(blocks).resize(width, height, { kernel: "nearest" }).toFormat(format).toBuffer();
}

/** @param {string} url @param {Buffer | undefined} photo */
async function upload(url, photo) {
  const body = new Uint8Array(photo ?? []);
  const response = await fetch(`${url}/api/users/user-123/avatar`, { method: "PUT", body });
  const text = await response.text();
  if (!response.ok) throw new Error(`The upload failed: ${text}`);
}
