import { readFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { getProgress, parseProgress, saveProgress } from "./progress";

const SAMPLE = readFileSync("test/exercises-v1.json", "utf8");

it("opens version 1, whole", () => {
  expect(parseProgress(SAMPLE)).toEqual({
    remount: { draft: 'export default () => <p>"山田"\n</p>;', isSolved: true, isRunning: false },
    eager: { draft: "for (;;) {}", isSolved: false, isRunning: true },
  });
});

it("opens a draft that was set aside, which version 1 may also hold", () => {
  const text = '{"version":1,"traps":{"eager":{"draft":"answer","setAside":"mine"}}}';
  expect(parseProgress(text).eager).toMatchObject({ draft: "answer", setAside: "mine" });
});

it.each([null, "{", "null", '{"version":2,"traps":{"a":{}}}', '{"version":1}'])(
  "starts afresh from %s",
  (text) => expect(parseProgress(text)).toEqual({}),
);

it("keeps other traps when it saves, and keeps going when storage is full", () => {
  let stored = SAMPLE;
  const setItem = vi.fn((_, text) => (stored = text));
  vi.stubGlobal("localStorage", { getItem: () => stored, setItem });
  expect(saveProgress("eager", { isRunning: false })).toBe(true);
  expect(parseProgress(stored)).toMatchObject({
    remount: { isSolved: true },
    eager: { draft: "for (;;) {}" },
  });

  setItem.mockImplementation(() => {
    throw new Error("Full");
  });
  expect(saveProgress("eager", { draft: "new" })).toBe(false);
  expect(getProgress("eager").draft).toBe("new");
});
