import { pause } from "../parts/pause";
import type { ImagesApi } from "./types";

/**
 * The backend. This stand-in sends nothing, so that the screen runs before your server does.
 * Replace it with `{ upload: uploadTo("/api/uploads") }`, and drop the import of `pause`.
 *
 * - Your route gets a `multipart/form-data` POST with one image, in the field `file`. It must check
 *   who is calling, the size, and the type by the content. It must not trust the name.
 * - It must answer with JSON. For a refusal, the user sees that JSON's `detail` or `message`.
 * - An upload can arrive although it was canceled, removed or tried again. So attach images to a
 *   record only when that is saved, from what `onChange` gave you, and delete the others later.
 */
export const api: ImagesApi = {
  async upload(file, { onProgress }) {
    for (let step = 1; step <= 10; step++) {
      await pause(100);
      onProgress(step / 10);
    }
    return { name: file.name, type: file.type, size: file.size };
  },
};

/** It uses XMLHttpRequest, because `fetch` does not report an upload's progress in every browser. */
export function uploadTo(url: string): ImagesApi["upload"] {
  return (file, { onProgress, signal }) =>
    new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open("POST", url);
      request.responseType = "json";
      request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0);
      request.onerror = () => reject(new Error("The server could not be reached."));
      request.onabort = () => reject(new Error("The upload was stopped."));
      request.onload = () => {
        const { status, response } = request;
        if (status >= 200 && status < 300 && response !== null) resolve(response);
        else reject(new Error(explain(status, response)));
      };
      signal.addEventListener("abort", () => request.abort());

      const body = new FormData();
      body.append("file", file);
      request.send(body);
    });
}

function explain(status: number, body: { detail?: unknown; message?: unknown } | null): string {
  const reason = body?.detail ?? body?.message;
  if (typeof reason === "string" && reason) return reason;
  if (status < 300) return "The server’s answer could not be read.";
  return `The server answered with status ${status}.`;
}
