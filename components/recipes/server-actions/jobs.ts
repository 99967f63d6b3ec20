import { useSyncExternalStore } from "react";
import { createStore, type Store } from "../parts/store";
import { NO_ANSWER, OFFLINE, toOutcome, type Outcome } from "./outcome";
import { readNote, writeNote, type SavedNote } from "./saved-notes";
import type { ActionRequest, Result } from "./types";

/** One action on one invoice. It is kept outside React, so it outlasts its panel and its page. */
export interface Job extends SavedNote {
  isRunning?: boolean;
  outcome?: Outcome;
}

const DEADLINE_MS = 30_000;
const ON_SERVER: Job = { note: "" };

const stores = new Map<string, Store<Job>>();

function getStore(key: string): Store<Job> {
  if (!stores.has(key)) stores.set(key, createStore<Job>(readNote(key)));
  return stores.get(key)!;
}

export function useJob(key: string): Job {
  return useSyncExternalStore(
    (listener) => getStore(key).subscribe(listener),
    () => getStore(key).get(),
    () => ON_SERVER,
  );
}

export function changeJob(key: string, change: Partial<Job>): void {
  const store = getStore(key);
  store.set({ ...store.get(), ...change });
  writeNote(key, store.get());
}

/** Takes an old outcome off the screen, so that it is not mistaken for that of the next action. */
export function clearOutcome(key: string): void {
  if (!getStore(key).get().isRunning) changeJob(key, { outcome: undefined });
}

/**
 * Runs a job, unless it is running. It resolves when the job ends or, if that takes too long, with
 * `NO_ANSWER`. An action cannot be aborted, so a later answer still becomes the job's outcome.
 */
export function runJob(
  key: string,
  note: string,
  call: (request: Omit<ActionRequest, "invoiceId">) => Promise<Result>,
): Promise<Outcome> {
  const store = getStore(key);
  const { isRunning, requestId = createRequestId() } = store.get();
  if (isRunning) return Promise.resolve({ type: "unknown", text: "It is still running." });

  return new Promise((resolve) => {
    function report(outcome: Outcome, change?: Partial<Job>): void {
      changeJob(key, { outcome, ...change });
      resolve(outcome);
    }
    if (!navigator.onLine) return report(OFFLINE);

    changeJob(key, { isRunning: true, outcome: undefined, requestId });
    const timer = setTimeout(report, DEADLINE_MS, NO_ANSWER);
    void toOutcome(() => call({ requestId, note })).then((outcome) => {
      clearTimeout(timer);
      const typed = store.get().note;
      const isDone = outcome.type === "done";
      report(outcome, {
        isRunning: false,
        // Until a try is known to be done, each later one has its id.
        requestId: isDone ? undefined : requestId,
        note: isDone && typed === note ? "" : typed,
      });
    });
  });
}

/** Not `crypto.randomUUID`, which a page on plain http does not have. */
function createRequestId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
