"use server";

import { notFound, redirect } from "next/navigation";
import { pause } from "@/components/recipes/parts/pause";
import { checkNote, type Result } from "@/components/recipes/server-actions/types";

/** The demo's one Server Action. Each job ends in another way, and it keeps nothing. */
export async function act(job: string, note: string, mode: string): Promise<Result> {
  await pause(mode === "slow" ? 3000 : 800);
  if (mode === "expired") return { error: "Your session has expired. Sign in, and try again." };
  if (mode === "deleted") notFound();
  if (mode === "fail" || job === "print") {
    throw new Error("The recipe's action is set to throw. Only the server's log has this text.");
  }
  const error = checkNote(note);
  if (error) return { error };
  if (job === "archive") redirect("/recipes/server-actions?archived");
  if (job === "makeVoid") return { error: "This invoice is already paid, so it cannot be voided." };
  return { message: note ? `Sent, with the note “${note}”.` : "Sent." };
}
