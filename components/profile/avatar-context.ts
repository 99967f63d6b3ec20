import { createContext, use } from "react";
import type { DraftResult } from "@/components/drafts/use-draft";
import type { ChosenImage, ImageFileResult } from "@/hooks/use-image-file";
import type { SaveOutcome } from "@/lib/drafts";
import type { User } from "@/lib/user";

export interface AvatarState {
  photo: ImageFileResult;
  draft: DraftResult<ChosenImage>;
  /** Saves a photo as the avatar or, given none, removes the avatar. */
  save: (user: User, image?: ChosenImage, showsFailure?: () => boolean) => Promise<SaveOutcome>;
  discard: () => void;
}

export const AvatarContext = createContext<AvatarState | null>(null);

/** The chosen photo and its save, which the dashboard and the settings share. */
export function useAvatar(): AvatarState {
  const state = use(AvatarContext);
  if (!state) throw new Error("useAvatar must be used inside <AvatarProvider>.");
  return state;
}
