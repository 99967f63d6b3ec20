import type { ReactNode } from "react";
import type { DraftResult } from "@/components/drafts/use-draft";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { usePageConfirm } from "@/components/ui/use-page-confirm";
import { useImageFile, type ChosenImage } from "@/hooks/use-image-file";
import { useSaveAvatar } from "@/hooks/use-save";
import type { User } from "@/lib/user";

interface AvatarFormProps {
  user: User;
  draft: DraftResult<ChosenImage>;
}

/** Picks a photo, previews it, and saves or removes the avatar. */
export function AvatarForm({ user, draft }: AvatarFormProps): ReactNode {
  const { value: photo, isSaving, lastSave } = draft;
  const { mutateAsync: saveAvatar } = useSaveAvatar();
  const confirm = usePageConfirm();

  // A chosen photo moves from the hook to the draft, which outlasts this page.
  const { ImageFileInput, ImagePreview, error, isReading, reset } = useImageFile({
    initialUrl: photo?.imageDataUrl,
    onChange(image) {
      if (!image) return;
      draft.change(() => image);
      reset();
    },
  });

  function save(): void {
    if (!photo) return;
    // The error about a file that was refused earlier would hide how this save went.
    reset();
    // A photo that is chosen during the upload stays. A failure is shown from `lastSave`.
    const keepNewer = (now?: ChosenImage): ChosenImage | undefined =>
      now === photo ? undefined : now;
    draft.save(() => saveAvatar(photo.blob), keepNewer).catch(() => {});
  }

  function discard(): void {
    reset();
    draft.change(() => undefined);
  }

  async function remove(): Promise<void> {
    const isRemoved = await confirm({
      title: "Remove your avatar?",
      description: "This cannot be undone.",
      confirmLabel: "Remove",
      onConfirm: () => draft.save(() => saveAvatar(null)),
    });
    if (isRemoved) reset();
  }

  function describe(): string {
    if (isReading) return "Reading the image…";
    if (isSaving) return "Saving…";
    if (photo) return "Not saved yet.";
    // Another tab may have changed the avatar since the last save.
    if (lastSave?.saved?.avatarUrl !== user.avatarUrl) return "JPEG, PNG, WebP, GIF or AVIF.";
    return user.avatarUrl ? "Avatar saved." : "Avatar removed.";
  }
  const saveError = photo && lastSave?.sent === photo ? lastSave.error : undefined;

  return (
    <div className="grid gap-3">
      <div className="flex items-center gap-4">
        <ImagePreview className="size-16 rounded-full">
          <Avatar user={user} size={64} />
        </ImagePreview>
        <ImageFileInput className="h-24 flex-1" />
      </div>
      <div className="flex gap-2">
        <Button variant="primary" aria-disabled={!photo || isSaving || isReading} onClick={save}>
          Save avatar
        </Button>
        <Button
          isSingleClick
          aria-disabled={(!photo && !user.avatarUrl) || isSaving}
          onClick={photo && !isSaving ? discard : remove}
        >
          {photo && !isSaving ? "Discard" : "Remove avatar"}
        </Button>
      </div>
      <Outcome status={describe()} error={error ?? saveError?.message} />
    </div>
  );
}
