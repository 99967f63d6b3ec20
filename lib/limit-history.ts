type Method = "pushState" | "replaceState";
type Args = Parameters<History[Method]>;

// Safari throws on the 101st history call in 10 seconds, and a throw in the router ends the page.
// A burst of 40 and then 5 a second comes to 90.
const BURST = 40;
const REFILL_MS = 200;

/**
 * Keeps all history calls under Safari's limit, whoever makes them: a held Enter on a link is
 * enough to reach it. Calls beyond the allowance merge into one that is made a moment later.
 */
export function limitHistory(view: Pick<Window, "history" | "addEventListener">): void {
  const { history } = view;
  const native = { pushState: history.pushState, replaceState: history.replaceState };
  let spent = 0;
  let held: [Method, Args] | undefined;

  function call(method: Method, args: Args): void {
    if (spent === BURST) {
      held = [held?.[0] === "pushState" ? "pushState" : method, args];
      return;
    }
    native[method].apply(history, args);
    if (spent++ === 0) setTimeout(refill, REFILL_MS);
  }

  function refill(): void {
    if (--spent > 0) setTimeout(refill, REFILL_MS);
    const next = held;
    held = undefined;
    if (next) call(...next);
  }

  history.pushState = (...args) => call("pushState", args);
  history.replaceState = (...args) => call("replaceState", args);
  // After Back, a held call would overwrite another entry.
  view.addEventListener("popstate", () => (held = undefined));
}
