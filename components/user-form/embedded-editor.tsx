"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useTransition, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-context";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { useDraft } from "@/components/drafts/use-draft";
import { StatusArea } from "@/components/status/status-area";
import {
  forwardEscapeToPanel,
  reportPanelStatus,
  requestPanelClose,
  triggerPanelClose,
} from "@/hooks/use-panel";
import { userQuery } from "@/lib/api/queries";
import type { UserSubmission } from "@/lib/api/writes";
import { PANEL_DRAFT } from "@/lib/drafts";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { listen } from "@/lib/hookboard/listen";
import type { UserDraft } from "@/lib/user-draft";
import { UserEditor } from "./user-editor";

const isInPanel = (): boolean => window.parent !== window;
const revealFocused = (): void =>
  document.querySelector(":focus")?.scrollIntoView({ block: "nearest" });

/** The form inside the edit panel's iframe. It also works in a tab of its own. */
export function EmbeddedEditor({ userId }: { userId: string }): ReactNode {
  const key = PANEL_DRAFT + userId;
  const drafts = useDrafts();
  const draft = useDraft<UserDraft>(key);
  const askToDiscard = useAskToDiscard();
  const [isSubmitting, startSubmit] = useTransition();
  useSavesOfTopWindow(userId);

  function save(submission: UserSubmission): void {
    const saving = drafts.saveUser(key, submission);
    startSubmit(async () => {
      const { saved } = await saving;
      const isDone = saved && drafts.getStatus(key) === "clean";
      if (isDone && isInPanel()) triggerPanelClose({ result: saved });
    });
  }

  function cancel(): void {
    if (isInPanel()) requestPanelClose();
    else void askToDiscard(key);
  }

  // The panel lets a save land before Escape closes it. It has to wait for the result above, too.
  const status = isSubmitting ? "saving" : draft.status;
  useEffect(() => {
    if (isInPanel()) reportPanelStatus(status);
  }, [status]);
  useEffect(() => forwardEscapeToPanel(), []);
  // The panel gets shorter when the status area tells of a failure. Save has to stay in view.
  useEffect(() => (isInPanel() ? listen(window, { resize: revealFocused }) : undefined), []);

  // The panel looks for this mark. In a tab of its own, there is no shell to tell how a save ended.
  const isStarted = useIsHydrated();
  return (
    <div data-editor-started={isStarted || undefined}>
      <UserEditor userId={userId} draft={draft} onSave={save} onCancel={cancel} />
      {isStarted && !isInPanel() && <StatusArea />}
    </div>
  );
}

/** The iframe has its own query cache, which has to get a saved user as the draft lets go of it. */
function useSavesOfTopWindow(userId: string): void {
  const client = useQueryClient();
  const drafts = useDrafts();
  useEffect(() => {
    // A save may have landed since this page was made on the server, or since its draft was typed.
    if (isInPanel()) void client.invalidateQueries(userQuery(userId));
    return drafts.onSaved((saved) => client.setQueryData(userQuery(saved.id).queryKey, saved));
  }, [client, drafts, userId]);
}
