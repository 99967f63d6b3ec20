export const MAX_NOTE_LENGTH = 100;

export interface ActionRequest {
  invoiceId: string;
  /** The same for each try of one job, so that the server can do the job only once. */
  requestId: string;
  note: string;
}

/** An error here means that nothing was done. The user sees either text. */
export type Result = { message: string } | { error: string };

export type Action = (request: ActionRequest) => Promise<Result>;

export type InvoiceActions = Record<"send" | "archive" | "makeVoid" | "print", Action>;

/** Why a note is refused, if it is. Characters are code points, so an emoji does not count twice. */
export function checkNote(note: unknown): string | undefined {
  if (typeof note === "string" && [...note].length <= MAX_NOTE_LENGTH) return undefined;
  return `The note must be text of at most ${MAX_NOTE_LENGTH} characters.`;
}
