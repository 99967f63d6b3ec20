import type { ApiError } from "./api/client";
import { askBeforeUnload } from "./hookboard/listen";
import type { User } from "./user";

export interface Draft<Value = unknown> {
  /** The work that is not saved yet. */
  value?: Value;
  isSaving?: boolean;
  /** The value that the last save sent, and how that went. */
  lastSave?: { sent?: Value; saved?: User; error?: ApiError };
}

export type DraftStatus = "clean" | "unsaved" | "saving";

/** The one owner of unsaved work. A draft lasts until it is saved or discarded, or the tab goes. */
export interface Drafts {
  /** The same map until something changes. */
  getAll: () => ReadonlyMap<string, Draft>;
  update: (key: string, change: Draft) => void;
  discard: (key: string) => void;
  discardAll: () => void;
  /** Resolves once no save is running. */
  waitForSaves: () => Promise<void>;
  subscribe: (listener: () => void) => () => void;
}

export const AVATAR_DRAFT = "avatar";
export const PROFILE_DRAFT = "profile";
/** The key of an edit panel's draft is this, followed by the user's id. */
export const PANEL_DRAFT = "panel:";

/** Whether closing, canceling or resetting would lose anything of this draft. */
export function getStatus(draft: Draft | undefined): DraftStatus {
  if (draft?.isSaving) return "saving";
  return draft?.value === undefined ? "clean" : "unsaved";
}

const KEY = Symbol.for("hookboard.drafts");
type Holder = Window & { [KEY]?: Drafts };

/**
 * Drafts live outside React, because the router drops a page after a few visits to others. The
 * edit panel's iframe goes with its page, so it uses the store of the window around it.
 */
export function getDrafts(): Drafts {
  // `frameElement` is null unless the parent has the same origin.
  const parent: Holder | undefined = window.frameElement ? window.parent : undefined;
  return parent?.[KEY] ?? ((window as Holder)[KEY] ??= createDrafts());
}

function createDrafts(): Drafts {
  const listeners = new Set<() => void>();
  let drafts = new Map<string, Draft>();
  let stopAsking: (() => void) | undefined;

  function setDrafts(next: Map<string, Draft>): void {
    drafts = next;
    const hasWork = [...next.values()].some((draft) => getStatus(draft) !== "clean");
    stopAsking?.();
    stopAsking = hasWork ? askBeforeUnload() : undefined;
    listeners.forEach((listener) => listener());
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function waitForSaves(): Promise<void> {
    return new Promise((resolve) => {
      function check(): void {
        if ([...drafts.values()].some(({ isSaving }) => isSaving)) return;
        unsubscribe();
        resolve();
      }
      const unsubscribe = subscribe(check);
      check();
    });
  }

  return {
    getAll: () => drafts,
    update: (key, change) => setDrafts(new Map(drafts).set(key, { ...drafts.get(key), ...change })),
    discard: (key) => setDrafts(new Map([...drafts].filter(([each]) => each !== key))),
    discardAll: () => setDrafts(new Map()),
    waitForSaves,
    subscribe,
  };
}
