"use client";

import { useQueryClient, type QueryClient } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { saveUserDraft } from "@/lib/api/writes";
import { createDrafts } from "@/lib/drafts";
import { listen } from "@/lib/hookboard/listen";
import { createShownForms } from "@/lib/shown-forms";
import { DraftsContext, type AppDrafts } from "./drafts-context";

const SHARED = Symbol.for("hookboard.drafts");
type Holder = Window & { [SHARED]?: AppDrafts };

/** Holds this tab's drafts. In the edit panel's iframe, it uses those of the window around it. */
export function DraftsProvider({ children }: { children: ReactNode }): ReactNode {
  const client = useQueryClient();
  const [drafts] = useState(() => borrowFromParent() ?? createAppDrafts(client));
  useEffect(() => {
    (window as Holder)[SHARED] = drafts;
  }, [drafts]);
  return <DraftsContext value={drafts}>{children}</DraftsContext>;
}

function createAppDrafts(client: QueryClient): AppDrafts {
  const drafts = createDrafts();
  return {
    ...drafts,
    saveUser: (key, submission) => saveUserDraft(client, drafts, key, submission),
    forms: createShownForms(),
  };
}

function borrowFromParent(): AppDrafts | undefined {
  // `frameElement` is null unless the parent has the same origin.
  const drafts = globalThis.frameElement ? (window.parent as Holder)[SHARED] : undefined;
  if (!drafts) return undefined;
  return {
    ...drafts,
    subscribe: (listener) => alsoOnRemoval(drafts.subscribe(listener)),
    onSaved: (listener) => alsoOnRemoval(drafts.onSaved(listener)),
    forms: { ...drafts.forms, add: (key, focus) => alsoOnRemoval(drafts.forms.add(key, focus)) },
  };
}

/** An iframe that is removed runs no cleanups, and the store outlives it. */
function alsoOnRemoval(unsubscribe: () => void): () => void {
  const stopListening = listen(window, { pagehide: ({ persisted }) => persisted || unsubscribe() });
  return () => {
    unsubscribe();
    stopListening();
  };
}
