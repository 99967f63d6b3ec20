import type { ApiError } from "./api/client";
import { askBeforeUnload } from "./hookboard/listen";
import type { User } from "./user";

/** Work that is not saved yet. A save that succeeds leaves nothing here: it is an event. */
export interface Draft<Value = unknown> {
  value?: Value;
  isSaving?: boolean;
  /** Why the last save failed, and the value that it sent. */
  failure?: { error: ApiError; sent?: Value };
}

export type DraftStatus = "clean" | "unsaved" | "saving";

/** How a save ended. It has neither if another save of that draft was still running. */
export interface SaveOutcome {
  saved?: User;
  error?: ApiError;
}

/** The one owner of unsaved work. A draft lasts until it is saved or discarded, or the tab goes. */
export interface Drafts {
  /** The same map until something changes. */
  getAll: () => ReadonlyMap<string, Draft>;
  /** The same object until that draft changes. */
  get: <Value>(key: string) => Draft<Value> | undefined;
  /** Whether closing, canceling or resetting would lose anything of this draft. */
  getStatus: (key: string) => DraftStatus;
  /** Changes the unsaved value. Return undefined when none is left. */
  change: <Value>(key: string, getNext: (value?: Value) => Value | undefined) => void;
  /**
   * Marks the draft as saving while `send` runs. The user can go on working meanwhile, so `getRest`
   * says what is still unsaved afterwards. It never rejects.
   */
  save: <Value>(
    key: string,
    send: () => Promise<User>,
    getRest: (value: Value | undefined, saved: User) => Value | undefined,
  ) => Promise<SaveOutcome>;
  /** Drops the unsaved value and any failure. A save that is running goes on. */
  discard: (key: string) => void;
  discardAll: () => void;
  /** Resolves once no save is running. */
  waitForSaves: () => Promise<void>;
  /** Calls `listener` after any change. Returns the function that stops it. */
  subscribe: (listener: () => void) => () => void;
  /** Calls `listener` once for each save that succeeds. Returns the function that stops it. */
  onSaved: (listener: (saved: User, key: string) => void) => () => void;
}

export const AVATAR_DRAFT = "avatar";
export const PROFILE_DRAFT = "profile";
/** The key of an edit panel's draft is this, followed by the user's id. */
export const PANEL_DRAFT = "panel:";

/** The status of a draft that you already have. */
export function toStatus(draft: Draft | undefined): DraftStatus {
  if (draft?.isSaving) return "saving";
  return draft?.value === undefined ? "clean" : "unsaved";
}

/** Drafts live outside React's state, because the router drops a page after a few visits to others. */
export function createDrafts(): Drafts {
  const listeners = new Set<() => void>();
  const saveListeners = new Set<(saved: User, key: string) => void>();
  let drafts = new Map<string, Draft>();
  let stopAsking: (() => void) | undefined;

  const get = <Value>(key: string): Draft<Value> | undefined => drafts.get(key) as Draft<Value>;

  function set(key: string, draft: Draft): void {
    drafts = new Map(drafts).set(key, draft);
    if (toStatus(draft) === "clean" && !draft.failure) drafts.delete(key);

    const hasWork = [...drafts.values()].some((each) => toStatus(each) !== "clean");
    stopAsking?.();
    stopAsking = hasWork ? askBeforeUnload() : undefined;
    listeners.forEach((listener) => listener());
  }

  function discard(key: string): void {
    set(key, { isSaving: get(key)?.isSaving });
  }

  function change<Value>(key: string, getNext: (value?: Value) => Value | undefined): void {
    const value = getNext(get<Value>(key)?.value);
    if (value === undefined) discard(key);
    else set(key, { ...get(key), value });
  }

  async function save<Value>(
    key: string,
    send: () => Promise<User>,
    getRest: (value: Value | undefined, saved: User) => Value | undefined,
  ): Promise<SaveOutcome> {
    if (get(key)?.isSaving) return {};
    const sent = get(key)?.value;
    set(key, { value: sent, isSaving: true });

    let saved: User;
    try {
      saved = await send();
    } catch (thrown) {
      const error = thrown as ApiError;
      set(key, { value: get(key)?.value, failure: { error, sent } });
      return { error };
    }
    set(key, { value: getRest(get<Value>(key)?.value, saved) });
    saveListeners.forEach((listener) => listener(saved, key));
    return { saved };
  }

  function waitForSaves(): Promise<void> {
    return new Promise((resolve) => {
      function check(): void {
        if ([...drafts.values()].some(({ isSaving }) => isSaving)) return;
        listeners.delete(check);
        resolve();
      }
      listeners.add(check);
      check();
    });
  }

  return {
    getAll: () => drafts,
    get,
    getStatus: (key) => toStatus(get(key)),
    change,
    save,
    discard,
    discardAll: () => [...drafts.keys()].forEach(discard),
    waitForSaves,
    subscribe: (listener) => addTo(listeners, listener),
    onSaved: (listener) => addTo(saveListeners, listener),
  };
}

function addTo<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
