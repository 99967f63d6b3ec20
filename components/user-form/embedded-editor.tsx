"use client";

import { useEffect, type ReactNode } from "react";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { useDraft } from "@/components/drafts/use-draft";
import {
  forwardEscapeToPanel,
  reportPanelStatus,
  requestPanelClose,
  triggerPanelClose,
} from "@/hooks/use-panel";
import { getDrafts, getStatus, PANEL_DRAFT } from "@/lib/drafts";
import type { UserDraft } from "@/lib/user-draft";
import { UserEditor } from "./user-editor";

const isInPanel = (): boolean => window.parent !== window;

/** The form inside the edit panel's iframe. It also works in a tab of its own. */
export function EmbeddedEditor({ userId }: { userId: string }): ReactNode {
  const key = PANEL_DRAFT + userId;
  const draft = useDraft<UserDraft>(key);
  // The saved user, after a save that left nothing unsaved.
  const finished = draft.status === "clean" ? draft.lastSave?.saved : undefined;
  const askToDiscard = useAskToDiscard();

  useEffect(() => forwardEscapeToPanel(), []);
  // A save from an earlier opening must not close this one. It is cleared here and not after the
  // save, because a hidden page can still hold a second iframe that reads the same draft.
  useEffect(() => {
    if (getStatus(getDrafts().getAll().get(key)) === "clean") getDrafts().discard(key);
  }, [key]);
  useEffect(() => {
    if (!isInPanel()) return;
    if (!finished) return reportPanelStatus(draft.status);
    triggerPanelClose({ result: finished });
  }, [draft.status, finished]);

  function cancel(): void {
    if (isInPanel()) requestPanelClose();
    else void askToDiscard(key);
  }

  return <UserEditor userId={userId} draft={draft} onCancel={cancel} />;
}
