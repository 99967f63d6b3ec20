import { setDestination } from "./lib/history/destination";
import { watchHistory } from "./lib/history/history";
import { limitHistory } from "./lib/history/limit-history";

// This file runs before the router, which then calls the wrapped methods.
limitHistory(window);
watchHistory(window);

// A page that the browser brings back from its cache is not on its way anywhere.
window.addEventListener("pageshow", ({ persisted }) => persisted && setDestination());

// A page's script that failed during an outage stays in the document, and Next.js would wait for it
// for good. Without that element, it asks for the script again once the page's data has come.
window.addEventListener(
  "error",
  ({ target }) => target instanceof HTMLScriptElement && target.remove(),
  { capture: true },
);

/** Next.js calls this when a link, Back or `router.push` starts a navigation. */
export function onRouterTransitionStart(url: string): void {
  setDestination(url);
}
