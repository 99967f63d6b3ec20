import { expect, it, vi } from "vitest";
import { withDeadline } from "./request";

it.each([
  [new TypeError("Failed to fetch"), "The server could not be reached."],
  [new SyntaxError("Unexpected token '<'"), "The server’s answer could not be read."],
  [new Error("The card was declined."), "The card was declined."],
  [new Error(""), "Something went wrong."],
  [undefined, "Something went wrong."],
])("puts %s in plain words", async (thrown, message) => {
  await expect(withDeadline(() => Promise.reject(thrown))).rejects.toThrow(message);
});

it("gives up on a request that never ends, and aborts it", async () => {
  vi.useFakeTimers();
  const send = vi.fn(() => new Promise(() => {}));
  const answer = withDeadline(send).catch(({ message }) => message);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(await answer).toBe("The server did not answer in time.");
  expect(send.mock.calls[0][0].aborted).toBe(true);
});
