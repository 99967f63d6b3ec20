import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { api } from "./api";

const VIEW = { search: "", status: null, order: null, pageSize: 5 };
async function load(cursor, view = VIEW) {
  const answer = api.fetchPayments({ ...view, cursor }).catch(({ message }) => message);
  await vi.runAllTimersAsync();
  return answer;
}
beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it("takes a cursor only whole, with its own search, and for an hour", async () => {
  const { nextCursor } = await load(null);
  expect((await load(nextCursor)).items[0].id).toBe("6");
  for (const cursor of ["", "%", nextCursor.slice(0, -1), `6${nextCursor.slice(1)}`]) {
    expect(await load(cursor)).toMatch(/damaged/);
  }
  expect(await load(nextCursor, { ...VIEW, search: "ana" })).toMatch(/another search/);
  vi.advanceTimersByTime(3_600_000);
  expect(await load(nextCursor)).toMatch(/expired/);
});
