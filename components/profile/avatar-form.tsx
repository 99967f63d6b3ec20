import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { usePageSignal } from "@/components/ui/use-page-confirm";
import { useConfirm } from "@/hooks/use-confirm";
import type { User } from "@/lib/user";
import type { AvatarState } from "./avatar-provider";

/** Picks a photo, previews it, and saves or removes the avatar. */
export function AvatarForm({ user, ...avatar }: AvatarState & { user: User }): ReactNode {
  const { photo, draft, saved, save } = avatar;
  const { ImageFileInput, ImagePreview, blob, error, isReading, reset } = photo;
  const { isSaving, failure } = draft;
  const confirm = useConfirm();
  const getPageSignal = usePageSignal();

  async function remove(): Promise<void> {
    const signal = getPageSignal();
    await confirm({
      title: "Remove your avatar?",
      description: "This cannot be undone.",
      confirmLabel: "Remove",
      signal,
      async onConfirm() {
        const outcome = await save(null);
        if (!outcome.error) return reset();
        // The question shows the failure. If the user has left, it stays in the draft instead.
        if (!signal?.aborted) draft.change((value) => value);
        throw outcome.error;
      },
    });
  }

  function describe(): string {
    if (isReading) return "Reading the image…";
    if (isSaving) return "Saving…";
    if (draft.value) return "Not saved yet.";
    if (error) return "";
    // Another tab may have changed the avatar since the last save.
    if (saved?.avatarUrl !== user.avatarUrl) return "JPEG, PNG, WebP, GIF or AVIF.";
    return user.avatarUrl ? "Avatar saved." : "Avatar removed.";
  }

  const canDiscard = blob !== null && !isSaving;
  return (
    <div className="grid gap-3">
      <div className="flex items-center gap-4">
        <ImagePreview className="size-16 rounded-full">
          <Avatar user={user} size={64} />
        </ImagePreview>
        <ImageFileInput className="h-24 flex-1" />
      </div>
      <div className="flex gap-2">
        <Button
          variant="primary"
          aria-disabled={!blob || isSaving || isReading}
          onClick={() => save(blob)}
        >
          Save avatar
        </Button>
        <Button
          isSingleClick
          aria-disabled={(!blob && !user.avatarUrl) || isSaving}
          onClick={canDiscard ? reset : remove}
        >
          {canDiscard ? "Discard" : "Remove avatar"}
        </Button>
      </div>
      <div>
        <Outcome status={describe()} error={failure?.error.message} />
        {error && (
          <p role="alert" className="wrap-anywhere text-destructive">
            {error}
          </p>
        )}
      </div>
    </div>
  );
}
