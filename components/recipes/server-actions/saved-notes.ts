/** What a job needs again after a reload. */
export interface SavedNote {
  note: string;
  /** The id of a try that may have been done. The next try sends it again. */
  requestId?: string;
}

const VERSION = 1;
const PREFIX = "invoice-note:";

// Both catch, because a browser can refuse storage. A note then lasts until the page is reloaded.

export function readNote(key: string): SavedNote {
  try {
    const { version, note, requestId } = JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "{}");
    if (version !== VERSION || typeof note !== "string") return { note: "" };
    return { note, requestId: typeof requestId === "string" ? requestId : undefined };
  } catch {
    return { note: "" };
  }
}

export function writeNote(key: string, { note, requestId }: SavedNote): void {
  try {
    if (!note && !requestId) return sessionStorage.removeItem(PREFIX + key);
    sessionStorage.setItem(PREFIX + key, JSON.stringify({ version: VERSION, note, requestId }));
  } catch (error) {
    console.warn("The note could not be stored, so a reload would lose it.", error);
  }
}
