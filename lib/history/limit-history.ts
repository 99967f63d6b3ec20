type Method = "pushState" | "replaceState";
type Args = Parameters<History[Method]>;

// Safari 16 throws on the 101st history call in 30 seconds (later versions, in 10), and a throw in
// the router ends the page. A burst of 40 and then one every 550 ms comes to 95.
const BURST = 40;
const REFILL_MS = 550;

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
