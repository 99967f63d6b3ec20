import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { limitHistory } from "./limit-history";

function setUp() {
  vi.useFakeTimers();
  const calls = [];
  const record = (method) => (_state, _title, url) => calls.push({ method, url, at: Date.now() });
  const history = { pushState: record("push"), replaceState: record("replace") };
  const view = Object.assign(new EventTarget(), { history });
  limitHistory(view);
  return { calls, history, view };
}
afterEach(() => vi.useRealTimers());

it("stays under 100 calls in any 30 seconds, and always ends at the last address", () => {
  const gaps = fc.array(fc.nat(400), { minLength: 1, maxLength: 400, size: "max" });
  fc.assert(
    fc.property(gaps, (waits) => {
      const { calls, history } = setUp();
      waits.forEach((wait, index) => {
        history.replaceState(null, "", index);
        vi.advanceTimersByTime(wait);
      });
      vi.runAllTimers();
      expect(calls.at(-1).url).toBe(waits.length - 1);
      expect(calls.filter(({ at }, index) => at - calls[index - 99]?.at <= 30_000)).toEqual([]);
    }),
    { numRuns: 30 },
  );
});

it("keeps a held push a push, and drops it after Back", () => {
  const { calls, history, view } = setUp();
  for (let call = 0; call < 50; call++) history.pushState(null, "", "a");
  history.replaceState(null, "", "b");
  vi.advanceTimersByTime(550);
  history.pushState(null, "", "c");
  view.dispatchEvent(new Event("popstate"));
  vi.runAllTimers();
  expect(calls.slice(40)).toMatchObject([{ method: "push", url: "b" }]);
});
