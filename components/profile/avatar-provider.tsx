"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-context";
import { useDraft } from "@/components/drafts/use-draft";
import { useDirectoryVersion } from "@/components/users/use-directory-version";
import { useImageFile, type ChosenImage } from "@/hooks/use-image-file";
import { useSaveAvatar } from "@/hooks/use-save";
import { AVATAR_DRAFT } from "@/lib/drafts";
import { AvatarContext, type AvatarState } from "./avatar-context";

/** Calls `useImageFile` once, above every page, so that a photo is still read after the user has left. */
export function AvatarProvider({ children }: { children: ReactNode }): ReactNode {
  const drafts = useDrafts();
  const draft = useDraft<ChosenImage>(AVATAR_DRAFT);
  const [uploaded, setUploaded] = useState<ChosenImage>();

  // The draft owns the photo, as it owns a form's text. The hook reads it, and previews it.
  const photo = useImageFile({
    initialUrl: (draft.value ?? uploaded)?.imageDataUrl,
    onChange(image) {
      if (!image) return;
      drafts.discard(AVATAR_DRAFT);
      drafts.change(AVATAR_DRAFT, () => image);
    },
  });
  const { blob, isReading, reset } = photo;
  useEffect(() => {
    if (blob && !isReading && !draft.value) reset();
  }, [blob, isReading, draft.value, reset]);

  // After a reset of the demo, the card does not go on complaining of an earlier file.
  const directoryVersion = useDirectoryVersion();
  useEffect(() => reset(), [directoryVersion, reset]);

  const { mutateAsync: saveAvatar } = useSaveAvatar();
  const save: AvatarState["save"] = async (user, sent, showsFailure) => {
    setUploaded(sent);
    const outcome = await drafts.save<ChosenImage>(AVATAR_DRAFT, {
      user,
      send: () => saveAvatar(sent?.blob ?? null),
      // A photo that is chosen during the request stays.
      getRest: (now) => (now === sent ? undefined : now),
      showsFailure,
    });
    if (outcome.error) setUploaded(undefined);
    return outcome;
  };

  function discard(): void {
    drafts.discard(AVATAR_DRAFT);
    reset();
  }

  return <AvatarContext value={{ photo, draft, save, discard }}>{children}</AvatarContext>;
}
