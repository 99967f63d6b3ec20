/** Stands in for your request. It takes a moment, and fails the first time. */
export function createFlakyRequest(): () => Promise<void> {
  let tries = 0;
  return async function send() {
    await new Promise((resolve) => setTimeout(resolve, 600));
    tries += 1;
    if (tries === 1) throw new Error("The server is busy. Try again.");
  };
}
