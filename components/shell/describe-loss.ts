import { api } from "@/lib/api/client";
import type { Stored } from "@/lib/api/types";

/** What a reset would discard, or null for nothing. Asked anew each time: any tab may have saved. */
export async function describeLoss(): Promise<string | null> {
  const stored = await api<Stored>("/demo/stored").catch(() => null);
  if (!stored) return "Any edits and avatar that you have saved will be discarded.";

  const { editedUsers: count, hasAvatar } = stored;
  const edits = count > 0 && `your edits to ${count} ${count === 1 ? "user" : "users"}`;
  const losses = [edits, hasAvatar && "your avatar"].filter(Boolean);
  return losses.length > 0 ? `This discards ${losses.join(" and ")}. It cannot be undone.` : null;
}
