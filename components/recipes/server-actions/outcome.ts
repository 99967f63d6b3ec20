import { unstable_isUnrecognizedActionError } from "next/navigation";
import type { Result } from "./types";

export interface Outcome {
  /**
   * After "refused", nothing was done. After "unknown", it may have been. "stuck" is a failure that
   * only a reload mends. After "redirected", Next.js is already on its way to another address.
   */
  type: "done" | "refused" | "unknown" | "stuck" | "redirected";
  text: string;
}

const KEPT = "Your note is kept.";
const SAFE = "Trying again is safe, because it is done only once.";

export const OFFLINE: Outcome = {
  type: "refused",
  text: "You are offline, so this was not sent. Try again when you are back.",
};

export const NO_ANSWER: Outcome = {
  type: "stuck",
  text: `The server has not answered yet. Wait, or reload the page and try again. ${KEPT}`,
};

/** Waits for an action, and puts however it ends in plain words. It never rejects. */
export async function toOutcome(call: () => Promise<Result>): Promise<Outcome> {
  try {
    const result = await call();
    if ("error" in result) return { type: "refused", text: result.error };
    return { type: "done", text: result.message };
  } catch (thrown) {
    return explain(thrown);
  }
}

function explain(thrown: unknown): Outcome {
  if (unstable_isUnrecognizedActionError(thrown)) {
    return {
      type: "stuck",
      text: `The app has been updated. Reload the page, and try again. ${KEPT}`,
    };
  }

  // What an action throws arrives with a digest. `unstable_rethrow` would replace the page with a
  // 404 or a 401, and the user would lose sight of the note.
  const digest = String((thrown as { digest?: unknown } | null)?.digest ?? "");
  if (digest.startsWith("NEXT_REDIRECT")) return { type: "redirected", text: "" };
  if (digest.endsWith(";404")) return { type: "refused", text: "This invoice no longer exists." };
  if (digest.endsWith(";403")) return { type: "refused", text: "You are not allowed to do this." };
  if (digest.endsWith(";401")) {
    return { type: "refused", text: `Your session has expired. Sign in, and try again. ${KEPT}` };
  }
  if (digest) return { type: "unknown", text: "Something went wrong." };

  // The connection dropped, or a proxy answered in the server's place.
  return { type: "unknown", text: `The server could not be reached. ${SAFE}` };
}
