import { useSyncExternalStore } from "react";
import { toStatus, type Draft, type DraftStatus } from "@/lib/drafts";
import { useDrafts } from "./drafts-provider";

export interface DraftResult<Value> extends Draft<Value> {
  status: DraftStatus;
  /** Changes the unsaved work. Return undefined when none is left. */
  change: (getNext: (value?: Value) => Value | undefined) => void;
}

/** One piece of unsaved work. It outlasts the page that started it. */
export function useDraft<Value>(key: string): DraftResult<Value> {
  const drafts = useDrafts();
  const read = (): Draft<Value> | undefined => drafts.get<Value>(key);
  const draft = useSyncExternalStore(drafts.subscribe, read, () => undefined);
  return { ...draft, status: toStatus(draft), change: (getNext) => drafts.change(key, getNext) };
}

const NONE: ReadonlyMap<string, Draft> = new Map();

/** Every draft, by its key. */
export function useAllDrafts(): ReadonlyMap<string, Draft> {
  const drafts = useDrafts();
  return useSyncExternalStore(drafts.subscribe, drafts.getAll, () => NONE);
}
