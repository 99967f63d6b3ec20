"use server";

import { pause } from "../parts/pause";
import { checkNote, type ActionRequest, type Result } from "./types";

/**
 * The backend. Replace these stand-ins, which only remember the last requests. Each action must:
 *
 * - Check who is calling, and every argument. Anyone can call it with anything.
 * - Do its work once for each `requestId`, for example with a unique column that is written in the
 *   same transaction. A request whose answer was lost is sent again, with the same id.
 * - Return `{ error }` for what the user should read. Next.js hides the message of a thrown error.
 * - Return such an error, or call `unauthorized()`, if the session has expired. Call `notFound()`
 *   if the invoice is gone. It may call `redirect()`, which is never reported as a success.
 */
export async function send(request: ActionRequest): Promise<Result> {
  return runOnce(request, "Sent");
}

export async function archive(request: ActionRequest): Promise<Result> {
  return runOnce(request, "Archived");
}

export async function makeVoid(request: ActionRequest): Promise<Result> {
  return runOnce(request, "Voided");
}

export async function print(request: ActionRequest): Promise<Result> {
  return runOnce(request, "Printed");
}

let doneIds: string[] = [];

async function runOnce({ requestId, note }: ActionRequest, done: string): Promise<Result> {
  await pause();
  const error = checkNote(note);
  if (error) return { error };
  if (doneIds.includes(requestId)) return { message: `${done} already, by your earlier try.` };
  doneIds = [...doneIds.slice(-99), requestId];
  return { message: note ? `${done}, with the note “${note}”.` : `${done}.` };
}
