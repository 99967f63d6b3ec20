import { useEffect, useReducer, useState, useSyncExternalStore } from "react";
import { useDrafts } from "@/components/drafts/drafts-context";
import { useDirectoryVersion } from "@/components/users/use-directory-version";
import type { Draft } from "@/lib/drafts";
import { listUnfinished, updateSuccesses, type Success, type Unfinished } from "@/lib/status";

interface Status {
  successes: Success[];
  unfinished: Unfinished[];
  expire: (success: Success) => void;
}

const NO_DRAFTS: ReadonlyMap<string, Draft> = new Map();
const NO_FORMS: string[] = [];

/** Listens to the drafts store, and returns what there is to say. */
export function useStatus(): Status {
  const { getAll, subscribe, onSaved, forms } = useDrafts();
  const drafts = useSyncExternalStore(subscribe, getAll, () => NO_DRAFTS);
  const shownForms = useSyncExternalStore(forms.subscribe, forms.getKeys, () => NO_FORMS);

  const [successes, dispatch] = useReducer(updateSuccesses, []);
  useEffect(
    () => subscribe(() => dispatch({ type: "changed", drafts: getAll() })),
    [subscribe, getAll],
  );
  useEffect(
    () => onSaved((saved, key) => dispatch({ type: "saved", drafts: getAll(), key, saved })),
    [onSaved, getAll],
  );

  // A reset of the demo, in any tab, undoes what was saved.
  const version = useDirectoryVersion();
  const [seenVersion, setSeenVersion] = useState(version);
  if (version !== seenVersion) {
    setSeenVersion(version);
    dispatch({ type: "reset" });
  }

  return {
    successes,
    unfinished: listUnfinished(drafts, shownForms),
    expire: (success) => dispatch({ type: "expired", success }),
  };
}
