import { setDestination } from "./lib/history/destination";
import { keepHistoryState } from "./lib/history/keep-history-state";
import { limitHistory } from "./lib/history/limit-history";
import { markEntries } from "./lib/history/mark-entries";

// This file runs before the router, which then calls the wrapped methods.
limitHistory(window);
markEntries(window);
keepHistoryState(window);

// A page that the browser brings back from its cache is not on its way anywhere.
window.addEventListener("pageshow", ({ persisted }) => persisted && setDestination());

/** Next.js calls this when a link, Back or `router.push` starts a navigation. */
export function onRouterTransitionStart(url: string): void {
  setDestination(url);
}
