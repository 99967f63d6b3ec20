"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useOnPathChange } from "@/components/ui/use-on-path-change";
import { useToast } from "@/components/ui/use-toast";
import { getEditPanelProps } from "@/components/user-form/edit-panel-props";
import { usePanel } from "@/hooks/use-panel";
import { PANEL_DRAFT } from "@/lib/drafts";
import type { User } from "@/lib/user";
import type { UserDraft } from "@/lib/user-draft";
import { useAskToDiscard } from "./use-ask-to-discard";
import { useAllDrafts } from "./use-draft";

/** Leads back to each draft whose edit panel closed with its page. It shows on every page. */
export function UnsavedEdits(): ReactNode {
  const users = [...useAllDrafts()]
    .filter(([key, { value }]) => key.startsWith(PANEL_DRAFT) && value)
    .map(([, { value }]) => (value as UserDraft).user);

  const askToDiscard = useAskToDiscard();
  const [toast, showToast] = useToast();
  const editor = usePanel<UserDraft["user"], User>({
    canClose: ({ signal }): Promise<boolean> => askToDiscard(PANEL_DRAFT + editor.data?.id, signal),
  });
  useOnPathChange(editor.closePanel);

  async function edit(user: UserDraft["user"]): Promise<void> {
    const saved = await editor.openWith(user);
    if (saved) showToast(`Saved ${saved.name}.`);
  }

  return (
    <>
      {users.length > 0 && (
        // The page is inert behind a panel, and then the draft is the one that is being typed.
        <section
          aria-label="Unsaved changes"
          data-unsaved-edits
          className="fixed inset-x-4 bottom-3 z-30 mx-auto max-h-[40dvh] max-w-lg divide-y overflow-y-auto rounded-lg border border-primary/50 bg-background shadow-lg inert:invisible"
        >
          {users.map((user) => (
            <p key={user.id} className="flex items-center justify-between gap-3 py-1.5 pr-1.5 pl-3">
              <span className="min-w-0 wrap-anywhere">{`You have unsaved changes to ${user.name}.`}</span>
              <Button aria-haspopup="dialog" onClick={() => edit(user)}>
                Continue editing
              </Button>
            </p>
          ))}
        </section>
      )}
      <editor.Panel {...editor.panelProps} {...getEditPanelProps(editor.data)} />
      {toast}
    </>
  );
}
