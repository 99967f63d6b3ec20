import { formatCount } from "../../lib/hookboard/format-count";
import type { ImageErrorCode, ImageLabels } from "./labels";

/** Why a file was not taken. It holds no words, so that a change of language reaches it. */
export interface Refusal {
  code: ImageErrorCode;
  name?: string;
  format?: string;
  limit?: number;
}

/** A refusal, or a failure that nobody foresaw, as a code and a message. */
export function explain(
  failure: Refusal | Error | null,
  labels: ImageLabels,
  locale: string | undefined,
): { error: string | null; errorCode: ImageErrorCode | null } {
  if (!failure) return { error: null, errorCode: null };
  if (failure instanceof Error) return { error: failure.message, errorCode: "copyFailed" };
  const { code, name = "", format = "", limit = 0 } = failure;
  const error = labels[code]({ name, format, limit: formatCount(limit, locale) });
  return { error, errorCode: code };
}
