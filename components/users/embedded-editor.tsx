"use client";

import { useEffect, useState, type ReactNode } from "react";
import { forwardEscapeToPanel, triggerPanelClose } from "@/hooks/use-panel";
import type { UserEdit } from "@/lib/user";
import { UserEditor } from "./user-editor";

/** The form inside the edit panel's frame. Opened alone, it works too, and has nothing to close. */
export function EmbeddedEditor({ userId }: { userId: string }): ReactNode {
  const [draft, setDraft] = useState<UserEdit>({});
  useEffect(() => forwardEscapeToPanel(), []);
  return (
    <UserEditor
      userId={userId}
      draft={draft}
      setDraft={setDraft}
      onDone={() => triggerPanelClose()}
    />
  );
}
