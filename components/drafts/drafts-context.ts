import { createContext, use } from "react";
import type { UserSubmission } from "@/lib/api/writes";
import type { Drafts, SaveOutcome } from "@/lib/drafts";
import type { ShownForms } from "@/lib/shown-forms";

export interface AppDrafts extends Drafts {
  /** Saves a user form's draft. It runs in the top window, so removing an iframe cannot stop it. */
  saveUser: (key: string, submission: UserSubmission) => Promise<SaveOutcome>;
  forms: ShownForms;
}

export const DraftsContext = createContext<AppDrafts | null>(null);

/** The drafts store, for handlers. To render a draft, use `useDraft`. */
export function useDrafts(): AppDrafts {
  const drafts = use(DraftsContext);
  if (!drafts) throw new Error("useDrafts must be used inside <DraftsProvider>.");
  return drafts;
}
