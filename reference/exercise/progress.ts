import { useSyncExternalStore } from "react";
import { listen } from "@/lib/hookboard/listen";

/** What a user has done with one trap. */
export interface TrapProgress {
  draft?: string;
  /** The draft that the answer or the starter last replaced. */
  setAside?: string;
  /** Whether the draft began as the answer. */
  isFromAnswer?: boolean;
  isSolved?: boolean;
  /** Set from the start of a run to its end. Found set, it means that the draft hung the page. */
  isRunning?: boolean;
}

const KEY = "hookboard:exercises";
const VERSION = 1;

/** Reads stored text, by trap. Whatever is damaged or of another version is left out. */
export function parseProgress(text: string | null): Record<string, TrapProgress> {
  try {
    const { version, traps } = JSON.parse(text ?? "");
    const entries = Object.entries<TrapProgress | null>(version === VERSION ? traps : {});
    return Object.fromEntries(
      entries.map(([id, each]) => [
        id,
        {
          draft: typeof each?.draft === "string" ? each.draft : undefined,
          setAside: typeof each?.setAside === "string" ? each.setAside : undefined,
          isFromAnswer: each?.isFromAnswer === true || undefined,
          isSolved: each?.isSolved === true,
          isRunning: each?.isRunning === true,
        },
      ]),
    );
  } catch {
    return {};
  }
}

// Where storage is blocked or full, progress still lasts as long as the page.
let unstored: string | null = null;

function load(): Record<string, TrapProgress> {
  try {
    return parseProgress(unstored ?? localStorage.getItem(KEY));
  } catch {
    return {};
  }
}

/** One trap's progress. Browser only. */
export function getProgress(trapId: string): TrapProgress {
  return load()[trapId] ?? {};
}

const changes = new EventTarget();

/** Stores a change, on top of what other tabs have stored. Returns whether storage took it. */
export function saveProgress(trapId: string, change: TrapProgress): boolean {
  const traps = load();
  unstored = JSON.stringify({
    version: VERSION,
    traps: { ...traps, [trapId]: { ...traps[trapId], ...change } },
  });
  try {
    localStorage.setItem(KEY, unstored);
    unstored = null;
  } catch {}
  changes.dispatchEvent(new Event("storage"));
  return unstored === null;
}

function subscribe(storage: () => void): () => void {
  const stops = [window, changes].map((target) => listen(target, { storage }));
  return () => stops.forEach((stop) => stop());
}

/** How many of these traps are solved. */
export function useSolvedCount(trapIds: string[]): number {
  const count = (): number => trapIds.filter((id) => getProgress(id).isSolved).length;
  return useSyncExternalStore(subscribe, count, () => 0);
}
