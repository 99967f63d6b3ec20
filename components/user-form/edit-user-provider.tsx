"use client";

import { createContext, Suspense, use, useEffect, useEffectEvent, type ReactNode } from "react";
import { useDrafts } from "@/components/drafts/drafts-provider";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { useOnLeave } from "@/components/ui/use-on-leave";
import { useToast } from "@/components/ui/use-toast";
import { usePanelSize } from "@/components/users/panel-size";
import { usePanel } from "@/hooks/use-panel";
import { useStableCallback } from "@/hooks/use-stable-callback";
import { PANEL_DRAFT } from "@/lib/drafts";
import type { User } from "@/lib/user";

type EditedUser = Pick<User, "id" | "name">;

/** Opens the edit panel. It resolves with the saved user, or with undefined if it closes otherwise. */
export type EditUser = (user: EditedUser) => Promise<User | undefined>;

const EditUserContext = createContext<EditUser | null>(null);

/** Holds the app's only edit panel. It is in the shell, so no page can hide it with its iframe. */
export function EditUserProvider({ children }: { children: ReactNode }): ReactNode {
  const askToDiscard = useAskToDiscard();
  const panel = usePanel<EditedUser, User>({
    size: usePanelSize(),
    canClose: ({ signal }): Promise<boolean> => askToDiscard(PANEL_DRAFT + panel.data?.id, signal),
  });
  const { Panel, panelProps, data: user } = panel;

  // The toast comes from the save and not from the panel, which may have closed before it ends.
  const drafts = useDrafts();
  const [toast, showToast] = useToast();
  const announce = useEffectEvent((saved: User, key: string) => {
    if (key.startsWith(PANEL_DRAFT)) showToast(`Saved ${saved.name}.`);
  });
  useEffect(() => drafts.onSaved((saved, key) => announce(saved, key)), [drafts]);

  const editUser: EditUser = useStableCallback((next) => {
    showToast(null);
    return panel.openWith(next);
  });

  return (
    <EditUserContext value={editUser}>
      {children}
      <Panel
        {...panelProps}
        title={user && `Edit ${user.name}`}
        url={user && `/embed/users/${user.id}`}
      />
      {toast}
      {/* It reads the address, which is not known while a route with parameters is prerendered. */}
      <Suspense>
        <OnLeave callback={panel.closePanel} />
      </Suspense>
    </EditUserContext>
  );
}

function OnLeave({ callback }: { callback: () => void }): null {
  useOnLeave(callback);
  return null;
}

/**
 * Returns the function that edits a user in the shell's panel.
 *
 * @example
 * const editUser = useEditUser();
 * const saved = await editUser(user);
 */
export function useEditUser(): EditUser {
  const editUser = use(EditUserContext);
  if (!editUser) throw new Error("useEditUser must be used inside <EditUserProvider>.");
  return editUser;
}
