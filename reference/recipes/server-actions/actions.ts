"use server";

import { setTimeout as wait } from "node:timers/promises";
import { redirect } from "next/navigation";

export type Result = { message: string; error?: undefined } | { error: string };

// Each one takes a moment, and stands in for a write. Yours must also check who is calling.
const DELAY_MS = 800;
const MAX_LENGTH = 100;

export async function send(note: string): Promise<Result> {
  await wait(DELAY_MS);
  // Anyone can call an action with anything, whatever its type says.
  if (typeof note !== "string" || note.length > MAX_LENGTH) {
    return { error: `The note must be text of at most ${MAX_LENGTH} characters.` };
  }
  return { message: note ? `Sent, with the note “${note}”.` : "Sent." };
}

export async function archive(): Promise<Result> {
  await wait(DELAY_MS);
  redirect("/recipes/server-actions?archived");
}

export async function makeVoid(): Promise<Result> {
  await wait(DELAY_MS);
  return { error: "This invoice is already paid, so it cannot be voided." };
}

export async function print(): Promise<Result> {
  await wait(DELAY_MS);
  throw new Error("The recipe's print action always throws. Only the server's log has this text.");
}
