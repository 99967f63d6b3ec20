import { useRef, useState, type ReactNode } from "react";
import { useShownForm } from "@/components/drafts/use-draft";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { usePageSignal } from "@/hooks/page-confirm/use-page-confirm";
import { useConfirm } from "@/hooks/use-confirm";
import type { User } from "@/lib/user";
import type { AvatarState } from "./avatar-context";
import { useCardFiles } from "./use-card-files";

/** Picks a photo, previews it, and saves or removes the avatar. */
export function AvatarForm({ user, ...avatar }: AvatarState & { user: User }): ReactNode {
  const { photo, draft, save, discard } = avatar;
  const { ImageFileInput, ImagePreview, previewUrl, error, isReading } = photo;
  const isSaving = draft.status === "saving";
  const confirm = useConfirm();
  const getPageSignal = usePageSignal();

  const formRef = useRef<HTMLDivElement>(null);
  useShownForm(draft.key, formRef);
  useCardFiles(formRef);

  // After a save, the preview stays over the new avatar until that has loaded.
  const [settledUrl, setSettledUrl] = useState<string | null>(null);
  const isAvatarLoading = user.avatarUrl !== null && user.avatarUrl !== settledUrl;
  const hasPreview = previewUrl !== null && (draft.value !== undefined || isAvatarLoading);

  async function remove(): Promise<void> {
    const signal = getPageSignal();
    await confirm({
      title: "Remove your avatar?",
      description: "This cannot be undone.",
      confirmLabel: "Remove",
      signal,
      async onConfirm() {
        // The question shows a failure. If the user has left, the status area does instead.
        const outcome = await save(user, undefined, () => !signal?.aborted);
        if (outcome.error) throw outcome.error;
      },
    });
  }

  function describe(): string {
    if (isReading) return "Reading the image…";
    if (isSaving) return "Saving…";
    if (draft.value) return "Not saved yet.";
    return error ? "" : "JPEG, PNG, WebP, GIF or AVIF.";
  }

  const isUnsaved = draft.status === "unsaved";
  return (
    <div ref={formRef} className="grid gap-3">
      <div className="flex items-center gap-4">
        <div className="relative flex shrink-0">
          <Avatar user={user} size={64} onSettled={setSettledUrl} />
          {hasPreview && <ImagePreview className="absolute size-16 rounded-full" />}
        </div>
        <ImageFileInput className="h-24 flex-1" />
      </div>
      <div className="flex gap-2">
        <Button
          variant="primary"
          aria-disabled={!isUnsaved || isReading}
          onClick={() => save(user, draft.value)}
        >
          Save avatar
        </Button>
        <Button
          isSingleClick
          aria-disabled={(!draft.value && !user.avatarUrl) || isSaving}
          onClick={isUnsaved ? discard : remove}
        >
          {isUnsaved ? "Discard" : "Remove avatar"}
        </Button>
      </div>
      <div className="wrap-anywhere">
        <p role="status" className="text-muted-foreground">
          {describe()}
        </p>
        {error && (
          <p role="alert" className="text-destructive">
            {error}
          </p>
        )}
      </div>
    </div>
  );
}
