// The search index is built in idle callbacks, so this wraps them on import to time each one.
const slices: number[] = [];
let pending = 0;
let firstAsked: number | undefined;
let lastEnded = 0;

const request = window.requestIdleCallback.bind(window);
window.requestIdleCallback = (callback, options) => {
  pending++;
  firstAsked ??= performance.now();
  return request((deadline) => {
    const start = performance.now();
    callback(deadline);
    lastEnded = performance.now();
    slices.push(lastEnded - start);
    pending--;
  }, options);
};

/** Waits until the index is built, and gives what that took, in milliseconds. */
export async function waitForIndex(): Promise<Record<string, number>> {
  while (pending > 0) await new Promise((resolve) => setTimeout(resolve, 20));
  if (firstAsked === undefined) throw new Error("No index was built.");
  return {
    "Index: until it is built": lastEnded - firstAsked,
    "Index: all slices": slices.reduce((sum, each) => sum + each, 0),
    "Index: longest slice": Math.max(...slices),
  };
}
