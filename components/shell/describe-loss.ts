import { api } from "@/lib/api/client";
import type { Stored } from "@/lib/api/types";
import type { Drafts } from "@/lib/drafts";

/** What a reset would discard, or null for nothing. Asked anew each time: any tab may have saved. */
export async function describeLoss(drafts: Drafts): Promise<string | null> {
  // The drafts are read first, so that a save which lands during the request is not missed.
  const statuses = [...drafts.getAll().keys()].map(drafts.getStatus);
  const stored = await api<Stored>("/demo/stored").catch(() => null);

  const losses: string[] = [];
  if (!stored) losses.push("any edits and avatar that you have saved");
  if (stored?.editedUsers === 1) losses.push("your edits to 1 user");
  else if (stored?.editedUsers) losses.push(`your edits to ${stored.editedUsers} users`);
  if (stored?.hasAvatar) losses.push("your avatar");
  if (statuses.includes("unsaved")) losses.push("your unsaved changes");
  if (statuses.includes("saving")) losses.push("the changes that are being saved");

  if (losses.length === 0) return null;
  return `This discards ${new Intl.ListFormat("en").format(losses)}. It cannot be undone.`;
}
