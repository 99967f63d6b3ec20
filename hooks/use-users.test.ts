import { act, renderHook, waitFor } from "@testing-library/react";
import { expect, it } from "vitest";
import { mockApi, withQueries } from "@/test/query";
import { useSaveUser } from "./use-save";
import { useUsers } from "./use-users";

const TOTAL = 20_250;

/** A directory whose chunk at each offset can be held back or failed by `intercept`. */
function setUp(intercept = () => undefined) {
  const offsets = [];
  mockApi(async ({ searchParams }, { method }) => {
    if (method === "PATCH") return { id: "3", name: "Saved" };
    const [offset, limit] = ["offset", "limit"].map((name) => Number(searchParams.get(name)));
    offsets.push(offset);
    const items = Array.from({ length: limit }, (_, index) => ({ id: String(offset + index) }));
    return (await intercept(offset, offsets)) ?? { items, total: TOTAL };
  });
  const { result } = renderHook(
    () => ({ ...useUsers(), second: useUsers(), save: useSaveUser("3") }),
    withQueries(),
  );
  const untilLoaded = (count) => waitFor(() => expect(result.current.users.length).toBe(count));
  return { result, offsets, untilLoaded };
}

it("loads each chunk once for two consumers, and not again after a save", async () => {
  const { result, offsets, untilLoaded } = setUp();
  await untilLoaded(TOTAL);
  act(() => result.current.save.mutate({}));
  await waitFor(() => expect(result.current.users[3].name).toBe("Saved"));
  expect(offsets).toEqual([0, 250, 10_250]);
});

it("keeps what has arrived when a chunk fails, and goes on from there", async () => {
  const { result, offsets, untilLoaded } = setUp((_, asked) =>
    asked.length === 3 ? 400 : undefined,
  );
  await waitFor(() => expect(result.current.error).not.toBeNull());
  expect([result.current.users.length, result.current.total]).toEqual([10_250, TOTAL]);
  act(() => result.current.retry());
  await untilLoaded(TOTAL);
  expect(offsets).toEqual([0, 250, 10_250, 10_250]);
});

it("keeps a save made while a chunk was on its way", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { result, offsets, untilLoaded } = setUp((offset) => (offset > 0 ? held : undefined));
  await waitFor(() => expect(offsets).toContain(250));
  await act(() => result.current.save.mutateAsync({}));
  release();
  await untilLoaded(TOTAL);
  expect(result.current.users[3].name).toBe("Saved");
});
