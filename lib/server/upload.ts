import "server-only";
import { readBody } from "./body";
import { UPLOAD_LIMIT } from "./image";
import { Problem } from "./problem";

/** The room that a form gets for its boundaries and headers, on top of its file. */
const FORM_OVERHEAD = 16 * 1024;

export interface Upload {
  bytes: Buffer;
  /** The file's name. Only a form has one. */
  name: string | null;
}

/** Reads one file, which is either the whole body or the only file in a form. */
export async function readUpload(request: Request): Promise<Upload> {
  const contentType = request.headers.get("content-type") ?? "";
  if (!/^multipart\/form-data/i.test(contentType)) {
    return { bytes: await readBody(request, UPLOAD_LIMIT), name: null };
  }

  const limit = { ...UPLOAD_LIMIT, bytes: UPLOAD_LIMIT.bytes + FORM_OVERHEAD };
  const body = new Uint8Array(await readBody(request, limit));
  const form = await new Response(body, { headers: { "Content-Type": contentType } })
    .formData()
    .catch(() => {
      throw new Problem(400, "The body is not valid multipart/form-data. Check its boundary.");
    });
  const files = [...form.values()].filter((value) => typeof value !== "string");
  const [file] = files;
  if (!file || files.length > 1) {
    throw new Problem(400, `The form has ${files.length} files. Send exactly one image.`);
  }
  if (file.size > UPLOAD_LIMIT.bytes) {
    throw new Problem(413, `The file is larger than the ${UPLOAD_LIMIT.label} limit.`);
  }
  return { bytes: Buffer.from(await file.arrayBuffer()), name: file.name };
}
