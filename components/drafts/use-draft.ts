import { useSyncExternalStore } from "react";
import type { ApiError } from "@/lib/api/client";
import { getDrafts, getStatus, type Draft, type DraftStatus } from "@/lib/drafts";
import { listen } from "@/lib/hookboard/listen";
import type { User } from "@/lib/user";

export interface DraftResult<Value> extends Draft<Value> {
  status: DraftStatus;
  /** Changes the unsaved work. Return undefined when none is left. */
  change: (getNext: (value?: Value) => Value | undefined) => void;
  /**
   * Marks the draft as saving while `send` runs, and rejects if that does. The user can go on
   * working meanwhile, so `getRest` says what is still unsaved afterwards.
   */
  save: (
    send: () => Promise<User>,
    getRest?: (value: Value | undefined, saved: User) => Value | undefined,
  ) => Promise<void>;
}

/** One piece of unsaved work, and its save. Both outlast the page that started them. */
export function useDraft<Value>(key: string): DraftResult<Value> {
  const read = (): Draft<Value> | undefined => getDrafts().getAll().get(key) as Draft<Value>;
  const update = (change: Draft<Value>): void => getDrafts().update(key, change);
  const draft = useSyncExternalStore(subscribeToDrafts, read, () => undefined);

  const change: DraftResult<Value>["change"] = (getNext) => {
    const value = getNext(read()?.value);
    if (value === undefined && !read()?.isSaving) getDrafts().discard(key);
    else update({ value });
  };

  const save: DraftResult<Value>["save"] = async (send, getRest = (value) => value) => {
    const sent = read()?.value;
    update({ isSaving: true, lastSave: undefined });
    // An iframe that is removed takes its request along, and never reaches the code below.
    const stopListening = listen(window, { pagehide: () => update({ isSaving: false }) });
    try {
      const saved = await send();
      const value = getRest(read()?.value, saved);
      update({ value, isSaving: false, lastSave: { sent, saved } });
    } catch (error) {
      update({ isSaving: false, lastSave: { sent, error: error as ApiError } });
      throw error;
    } finally {
      stopListening();
    }
  };

  return { ...draft, status: getStatus(draft), change, save };
}

const NONE: ReadonlyMap<string, Draft> = new Map();

/** Every draft, by its key. */
export function useAllDrafts(): ReadonlyMap<string, Draft> {
  const read = (): ReadonlyMap<string, Draft> => getDrafts().getAll();
  return useSyncExternalStore(subscribeToDrafts, read, () => NONE);
}

function subscribeToDrafts(listener: () => void): () => void {
  const unsubscribe = getDrafts().subscribe(listener);
  // An iframe that is removed runs no cleanups, and the store outlives it.
  const stopListening = window.frameElement ? listen(window, { pagehide: unsubscribe }) : undefined;
  return () => {
    unsubscribe();
    stopListening?.();
  };
}
