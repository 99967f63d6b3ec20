/** Each entry's state says under this key which document wrote it. A reload starts a new document. */
const MARK = "hookboardDocument";

const listeners = new Set<() => void>();
let navigate: ((url: string) => void) | undefined;
/** The address that was written last, which `limitHistory` may still be holding back. */
let written: URL | undefined;

/**
 * Mends two ways in which Back shows the wrong page in Next.js 16.5. Call it before the router
 * starts, so that this listener comes before the router's in every browser.
 *
 * - The browser makes an entry with no state for a `#link`, and Next.js ignores Back to such an
 *   entry. So it gets the state of the entry before it, which is the same page.
 * - An entry that `pushState` made before a reload holds another search than its URL, and once
 *   Next.js has restored it, that page cannot show again. So Back to an entry of an earlier document
 *   navigates to its URL instead. This can go when e2e/history.spec.ts passes without it.
 */
export function watchHistory(
  view: Pick<Window, "history" | "location" | "addEventListener">,
): void {
  const { history, location } = view;
  let lastState: unknown = history.state;

  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method];
    history[method] = (state, unused, url) => {
      lastState = state;
      if (url) written = new URL(url, location.href);
      original.call(history, { ...state, [MARK]: performance.timeOrigin }, unused, url);
    };
  }

  // Following a `#link` fires this event too.
  view.addEventListener("popstate", (event) => {
    const { state } = event;
    written = undefined;
    if (state) lastState = state;
    else if (lastState) history.replaceState(lastState, "");

    if (state && state[MARK] !== performance.timeOrigin && navigate) {
      // Next.js ignores an event that has no state. Other listeners still have to hear it.
      Object.defineProperty(event, "state", { value: null });
      navigate(location.href);
    }
    listeners.forEach((listener) => listener());
  });
}

/** Gives this module the router's way to show a URL in the current entry. */
export function setNavigate(next: typeof navigate): void {
  navigate = next;
}

/** The page's address. The router's own copy lags for as long as a navigation is loading. */
export function getAddress(): Pick<URL, "pathname" | "search"> {
  return written ?? location;
}

/** Changes the address with no navigation. */
export function writeAddress(method: "pushState" | "replaceState", url: string): void {
  history[method](null, "", url);
  listeners.forEach((listener) => listener());
}

/** Calls `listener` after `writeAddress`, Back and Forward. Returns the function that stops it. */
export function subscribeToAddress(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
