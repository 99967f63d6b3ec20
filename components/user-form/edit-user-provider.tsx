"use client";

import type { ReactNode } from "react";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { EmptyState } from "@/components/ui/empty-state";
import { OnLeave } from "@/components/ui/on-leave";
import { usePanelSize } from "@/components/users/panel-size-context";
import { usePanel } from "@/hooks/use-panel";
import { PANEL_DRAFT } from "@/lib/drafts";
import type { User } from "@/lib/user";
import { EditUserContext, type EditedUser } from "./edit-user-context";
import { useFrameFailure } from "./use-frame-failure";

/** Holds the app's only edit panel. It is in the shell, so no page can hide it with its iframe. */
export function EditUserProvider({ children }: { children: ReactNode }): ReactNode {
  const askToDiscard = useAskToDiscard();
  const panel = usePanel<EditedUser, User>({
    size: usePanelSize(),
    canClose: ({ signal }): Promise<boolean> => askToDiscard(PANEL_DRAFT + panel.data?.id, signal),
  });
  const { Panel, panelProps, data: user } = panel;
  const { hasFailed, retry, frameProps } = useFrameFailure(panelProps);

  return (
    <EditUserContext value={panel.openWith}>
      {children}
      <Panel
        {...panelProps}
        title={user && `Edit ${user.name}`}
        url={user && !hasFailed ? `/embed/users/${user.id}` : undefined}
        frameProps={frameProps}
      >
        {hasFailed && (
          <EmptyState
            className="h-full"
            title="The form could not be loaded"
            hint="Check your connection and retry. Anything that you had typed is kept."
            retry={retry}
          />
        )}
      </Panel>
      <OnLeave callback={panel.closePanel} />
    </EditUserContext>
  );
}
