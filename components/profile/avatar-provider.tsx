"use client";

import { createContext, use, useEffect, useState, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-provider";
import { useDraft, type DraftResult } from "@/components/drafts/use-draft";
import { useDirectoryVersion } from "@/components/users/use-directory-version";
import { useImageFile, type ImageFileResult } from "@/hooks/use-image-file";
import { useSaveAvatar } from "@/hooks/use-save";
import { AVATAR_DRAFT, type SaveOutcome } from "@/lib/drafts";
import type { User } from "@/lib/user";

export interface AvatarState {
  photo: ImageFileResult;
  draft: DraftResult<Blob>;
  /** The user as the last save left them, until the demo is reset. */
  saved: User | undefined;
  /** Saves a photo as the avatar, or removes the avatar when given null. */
  save: (blob: Blob | null) => Promise<SaveOutcome>;
}

const AvatarContext = createContext<AvatarState | null>(null);

/** Calls `useImageFile` once, above every page, so that a photo and its reading outlast them all. */
export function AvatarProvider({ children }: { children: ReactNode }): ReactNode {
  const drafts = useDrafts();
  const draft = useDraft<Blob>(AVATAR_DRAFT);
  const photo = useImageFile({
    // The draft tells the notice, Reset and a reload that there is something to lose.
    onChange(image) {
      drafts.discard(AVATAR_DRAFT);
      if (image) drafts.change(AVATAR_DRAFT, () => image.blob);
    },
  });

  // The hook lets go of a photo that was saved or discarded, but not while it reads the next one.
  const { blob, isReading, reset } = photo;
  useEffect(() => {
    if (blob && !isReading && !draft.value) reset();
  }, [blob, isReading, draft.value, reset]);

  const { mutateAsync: saveAvatar } = useSaveAvatar();
  const version = useDirectoryVersion();
  const [last, setLast] = useState<{ saved?: User; version: number }>();

  async function save(sent: Blob | null): Promise<SaveOutcome> {
    // A photo that is chosen during the upload stays.
    const keepNewer = (now?: Blob): Blob | undefined => (now === sent ? undefined : now);
    const outcome = await drafts.save(AVATAR_DRAFT, () => saveAvatar(sent), keepNewer);
    setLast({ saved: outcome.saved, version });
    return outcome;
  }

  const saved = last?.version === version ? last.saved : undefined;
  return <AvatarContext value={{ photo, draft, saved, save }}>{children}</AvatarContext>;
}

/** The chosen photo and its save, which the dashboard and the settings share. */
export function useAvatar(): AvatarState {
  const state = use(AvatarContext);
  if (!state) throw new Error("useAvatar must be used inside <AvatarProvider>.");
  return state;
}
