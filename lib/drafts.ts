import type { ApiError } from "./api/client";
import { askBeforeUnload } from "./hookboard/listen";
import type { User } from "./user";

/** Work that is not saved yet. A save that succeeds leaves nothing here: it is an event. */
export interface Draft<Value = unknown> {
  value?: Value;
  /** The save that is running or, if the user has saved again meanwhile, that one. */
  saving?: Attempt<Value>;
  /** The last save, if it failed, and the value that the draft had by then. */
  failure?: Attempt<Value> & { error: ApiError; left?: Value };
}

/** One press of Save: whose record it is for, and the draft's value at that moment. */
export interface Attempt<Value = unknown> {
  user: Pick<User, "id" | "name">;
  sent?: Value;
}

export type DraftStatus = "clean" | "unsaved" | "saving";

export interface SaveRequest<Value> {
  user: Attempt["user"];
  send: () => Promise<User>;
  /** The user can go on working during a save, so this says what is still unsaved afterwards. */
  getRest: (value: Value | undefined, saved: User) => Value | undefined;
  /** Whether the caller shows a failure itself, so that the draft does not keep it. */
  showsFailure?: () => boolean;
}

/** How a save ended. It has neither if it joined one that was running, whose caller is told. */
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
   * Marks the draft as saving while the request runs. A save of newer text meanwhile is sent after
   * it, and the two have one outcome: that of the later. It never rejects.
   */
  save: <Value>(key: string, request: SaveRequest<Value>) => Promise<SaveOutcome>;
  /** Drops the unsaved value and any failure. A save that is running goes on. */
  discard: (key: string) => void;
  discardAll: () => void;
  /** Resolves once no save is running. */
  waitForSaves: () => Promise<void>;
  /** Calls `listener` after any change. Returns the function that stops it. */
  subscribe: (listener: () => void) => () => void;
  /** Calls `listener` once for each request that succeeds. Returns the function that stops it. */
  onSaved: (listener: (saved: User, key: string) => void) => () => void;
}

export const AVATAR_DRAFT = "avatar";
export const PROFILE_DRAFT = "profile";
/** The key of an edit panel's draft is this, followed by the user's id. */
export const PANEL_DRAFT = "panel:";

/** The status of a draft that you already have. */
export function toStatus(draft: Draft | undefined): DraftStatus {
  if (draft?.saving) return "saving";
  return draft?.value === undefined ? "clean" : "unsaved";
}

/** Drafts live outside React's state, because the router drops a page after a few visits to others. */
export function createDrafts(): Drafts {
  const listeners = new Set<() => void>();
  const saveListeners = new Set<(saved: User, key: string) => void>();
  /** For each draft, the request that is to be sent next. */
  const waiting = new Map<string, unknown>();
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
    set(key, { saving: get(key)?.saving });
  }

  function change<Value>(key: string, getNext: (value?: Value) => Value | undefined): void {
    const value = getNext(get<Value>(key)?.value);
    // Text that turns out to be saved after all must not take the news of its save along.
    if (value === undefined && !get(key)?.failure?.error.mayHaveWorked) discard(key);
    else set(key, { ...get(key), value });
  }

  async function save<Value>(key: string, request: SaveRequest<Value>): Promise<SaveOutcome> {
    const { value, saving } = get<Value>(key) ?? {};
    if (saving && saving.sent === value) return {};
    waiting.set(key, request);
    set(key, { value, saving: { user: request.user, sent: value } });
    return saving ? {} : sendNext<Value>(key);
  }

  async function sendNext<Value>(key: string): Promise<SaveOutcome> {
    const { send, getRest, showsFailure } = waiting.get(key) as SaveRequest<Value>;
    waiting.delete(key);
    const { saved, error }: SaveOutcome = await send().then(
      (user) => ({ saved: user }),
      (thrown: ApiError) => ({ error: thrown }),
    );

    const { value, saving } = get<Value>(key)!;
    const rest = saved ? getRest(value, saved) : value;
    const hasNext = waiting.has(key);
    // The next request has all that is left, unless the user has typed on since they saved.
    const sent = saving?.sent === value ? rest : saving?.sent;
    if (hasNext) set(key, { value: rest, saving: { ...saving!, sent } });
    else if (error && !showsFailure?.())
      set(key, { value: rest, failure: { ...saving!, error, left: rest } });
    else set(key, { value: rest });
    if (saved) saveListeners.forEach((listener) => listener(saved, key));
    return hasNext ? sendNext<Value>(key) : { saved, error };
  }

  function waitForSaves(): Promise<void> {
    return new Promise((resolve) => {
      function check(): void {
        if ([...drafts.values()].some(({ saving }) => saving)) return;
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
