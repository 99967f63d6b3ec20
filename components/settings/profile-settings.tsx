"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-context";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { useDraft } from "@/components/drafts/use-draft";
import { PreviewSkeleton, SettingsPreview } from "@/components/profile/settings-preview";
import { Card } from "@/components/ui/card";
import { UserEditor } from "@/components/user-form/user-editor";
import { UserFormSkeleton } from "@/components/user-form/user-form";
import { userQuery } from "@/lib/api/queries";
import { PROFILE_DRAFT } from "@/lib/drafts";
import { CURRENT_USER_ID } from "@/lib/user";
import type { UserDraft } from "@/lib/user-draft";

/** The profile form, under a preview that follows the typing. */
export function ProfileSettings(): ReactNode {
  const client = useQueryClient();
  const drafts = useDrafts();
  const draft = useDraft<UserDraft>(PROFILE_DRAFT);
  const askToDiscard = useAskToDiscard();
  const formRef = useRef<HTMLDivElement>(null);
  const focusForm = (): void => formRef.current?.querySelector("input")?.focus();

  // A draft that the user comes back to has to be compared with what is saved by now.
  useEffect(() => {
    const isUnsaved = drafts.getStatus(PROFILE_DRAFT) === "unsaved";
    if (isUnsaved) void client.invalidateQueries(userQuery(CURRENT_USER_ID));
  }, [client, drafts]);

  return (
    <Cards preview={<SettingsPreview draft={draft.value?.edit} onEdit={focusForm} />}>
      <div ref={formRef}>
        <UserEditor
          userId={CURRENT_USER_ID}
          draft={draft}
          onSave={(submission) => drafts.saveUser(PROFILE_DRAFT, submission)}
          onCancel={() => askToDiscard(PROFILE_DRAFT)}
        />
      </div>
    </Cards>
  );
}

/** Both cards while the profile loads. */
export function ProfileSettingsSkeleton(): ReactNode {
  return (
    <Cards preview={<PreviewSkeleton />}>
      <UserFormSkeleton />
    </Cards>
  );
}

function Cards({ preview, children }: { preview: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <Card title="Settings preview" widget="settings-preview">
        {preview}
      </Card>
      <Card title="Profile" widget="profile-form">
        {children}
      </Card>
    </>
  );
}
