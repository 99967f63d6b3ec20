/**
 * Next.js keeps the page to show in each history entry's state, and ignores Back to an entry that
 * has none. The browser makes such an entry for a `#link`. So give it the state of the one before,
 * which is the same page.
 */
export function keepHistoryState(view: Pick<Window, "history" | "addEventListener">): void {
  const { history } = view;
  let lastState: unknown = history.state;

  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method];
    history[method] = (...args) => {
      lastState = args[0];
      original.apply(history, args);
    };
  }

  // Following a `#link` fires this event too.
  view.addEventListener("popstate", ({ state }) => {
    if (state) lastState = state;
    else if (lastState) history.replaceState(lastState, "");
  });
}
