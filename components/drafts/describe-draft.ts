import { AVATAR_DRAFT, PROFILE_DRAFT, type Draft } from "@/lib/drafts";
import type { UserDraft } from "@/lib/user-draft";

/** What the notice says of a draft, and the way back to it. */
export interface DraftSummary {
  text: string;
  /** The user to open the edit panel for. Without one, the draft's form is in the settings. */
  user?: UserDraft["user"];
}

/** Describes a draft for the notice, or returns null if the page at `pathname` shows it itself. */
export function describeDraft(key: string, draft: Draft, pathname: string): DraftSummary | null {
  if (key === AVATAR_DRAFT) {
    return ["/", "/settings"].includes(pathname) ? null : { text: describePhoto(draft) };
  }
  if (key === PROFILE_DRAFT) {
    return pathname === "/settings" ? null : { text: describeEdit(draft, "your profile") };
  }
  const user = ((draft.value ?? draft.failure?.sent) as UserDraft | undefined)?.user;
  return user ? { text: describeEdit(draft, user.name), user } : null;
}

function describeEdit({ isSaving, failure }: Draft, subject: string): string {
  if (isSaving) return `Saving your changes to ${subject}…`;
  if (failure) return `Your changes to ${subject} were not saved.`;
  return `You have unsaved changes to ${subject}.`;
}

/** A save with no photo removes the avatar. */
function describePhoto({ value, isSaving, failure }: Draft): string {
  if (isSaving) return value ? "Saving your photo…" : "Removing your avatar…";
  if (failure) return failure.sent ? "Your photo was not saved." : "Your avatar was not removed.";
  return "You have an unsaved photo for your avatar.";
}
