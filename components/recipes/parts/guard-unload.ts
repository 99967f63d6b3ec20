import { askBeforeUnload } from "../../../lib/hookboard/listen";
import type { Store } from "./store";

/** Makes the browser ask before a reload, for as long as the store has something to lose. */
export function guardUnload<State>(store: Store<State>, hasWork: (state: State) => boolean): void {
  let stopAsking: (() => void) | undefined;
  store.subscribe(() => {
    stopAsking?.();
    stopAsking = hasWork(store.get()) ? askBeforeUnload() : undefined;
  });
}
