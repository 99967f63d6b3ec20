import { withDefaults } from "../../lib/hookboard/props";
import {
  IMAGE_LABELS,
  type ImageErrorCode,
  type ImageErrorLabels,
  type ImageLabels,
} from "./labels";
import { readImage, type ScaledImage } from "./read-image";
import { explain, type Refusal } from "./refusal";

export interface PrepareImageOptions {
  /** The longest side of the copy, in pixels. Default: 1024. */
  maxSize?: number;
  /** The types to allow, written as for a file input's `accept`. Default: all that it can read. */
  accept?: string;
  /** Replaces the English error messages. */
  labels?: Partial<ImageErrorLabels>;
  /** The locale for formatting numbers in messages. Default: "en". */
  locale?: string;
}

export interface PreparedImage extends ScaledImage {
  /** The file as it was chosen. */
  file: File;
  /** The copy's file name: the original's, with the extension of the copy's type. */
  name: string;
}

/** What `prepareImage` rejects with. Its message names the file, and is fit to show. */
export interface ImageError extends Error {
  /** The same as the hook's `errorCode`. */
  code: ImageErrorCode;
}

// Among several files, even this message has to say which one it is about.
const LABELS: Required<ImageLabels> = {
  ...IMAGE_LABELS,
  copyFailed: ({ name }) => `The browser could not make a copy of “${name}”.`,
};

/**
 * Checks an image file and makes an upright, scaled copy, or rejects with an `ImageError`. It is the
 * reader of `useImageFile` by itself, for several files or another library's drop zone.
 *
 * @param file The file that the user chose.
 * @returns The file, its copy as `blob` and as `imageDataUrl`, and the copy's `name`.
 * @example
 * // One at a time, because a decoded photo can take hundreds of megabytes.
 * for (const file of files) {
 *   await prepareImage(file, { maxSize: 512 }).then(addImage, showError);
 * }
 */
export async function prepareImage(
  file: File,
  { maxSize = 1024, accept, labels, locale }: PrepareImageOptions = {},
): Promise<PreparedImage> {
  try {
    const copy = await readImage(file, maxSize, accept);
    return { file, ...copy, name: nameCopy(file.name, copy.blob.type) };
  } catch (thrown) {
    const unexpected: Refusal = { code: "copyFailed", name: file.name, cause: thrown };
    const refusal = thrown instanceof Error ? unexpected : (thrown as Refusal);
    const { error } = explain(refusal, withDefaults<typeof LABELS>(LABELS, labels), locale);
    throw Object.assign(new Error(error!, { cause: refusal.cause }), { code: refusal.code });
  }
}

/** An extension starts with a letter, so "Scan 2024.01.05" keeps its date. */
function nameCopy(original: string, type: string): string {
  const stem = original.replace(/\.[a-z][a-z\d]{1,4}$/i, "") || "image";
  return `${stem}.${type.replace("image/", "").replace("jpeg", "jpg")}`;
}
