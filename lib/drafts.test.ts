import { beforeEach, expect, it, vi } from "vitest";
import { createDrafts } from "./drafts";

const USER = { id: "user-1" };
const dropIfSent = (sent) => (now) => (now === sent ? undefined : now);

/** A request that the test answers. */
function defer() {
  const request = {};
  const promise = new Promise((resolve, reject) => Object.assign(request, { resolve, reject }));
  return { ...request, send: vi.fn(() => promise) };
}

/** The event that a reload fires, after the page's listeners have had it. */
function reload() {
  const event = new Event("beforeunload", { cancelable: true });
  Object.defineProperty(event, "returnValue", { value: "", writable: true });
  window.dispatchEvent(event);
  return event;
}

let drafts;
const save = (key, send, getRest) => drafts.save(key, { user: USER, send, getRest });
beforeEach(() => {
  vi.stubGlobal("window", new EventTarget());
  drafts = createDrafts();
  drafts.change("a", () => "typed");
});

it("keeps each draft apart, and forgets one that has nothing left", () => {
  const first = drafts.get("a");
  drafts.change("b", () => "other");
  expect(drafts.get("a")).toBe(first);
  drafts.change("b", () => undefined);
  expect([...drafts.getAll().keys()]).toEqual(["a"]);
  expect(["a", "b"].map(drafts.getStatus)).toEqual(["unsaved", "clean"]);
});

it("announces a save once, and keeps nothing of it", async () => {
  const [early, late] = [vi.fn(), vi.fn()];
  drafts.onSaved(early);
  const saving = save("a", async () => USER, dropIfSent("typed"));
  expect(drafts.getStatus("a")).toBe("saving");
  expect(await saving).toEqual({ saved: USER });

  drafts.onSaved(late);
  expect(drafts.getAll().size).toBe(0);
  drafts.change("a", () => "again");
  expect([early.mock.calls, late.mock.calls]).toEqual([[[USER, "a"]], []]);
});

it("keeps what is typed during a save, and does not send the same value twice", async () => {
  const { send, resolve } = defer();
  const saving = save("a", send, dropIfSent("typed"));
  expect(await save("a", send, dropIfSent("typed"))).toEqual({});
  drafts.change("a", () => "typed more");
  resolve(USER);
  await saving;
  expect(send).toHaveBeenCalledOnce();
  expect(drafts.get("a")).toEqual({ value: "typed more" });
});

it("sends the newest of the saves that came during another, once that has ended", async () => {
  const [first, skipped, last] = [defer(), defer(), defer()];
  const saving = save("a", first.send, dropIfSent("typed"));
  for (const [text, { send }] of [
    ["two", skipped],
    ["three", last],
  ]) {
    drafts.change("a", () => text);
    void save("a", send, dropIfSent(text));
  }
  expect(last.send).not.toHaveBeenCalled();
  first.reject(new Error("No."));
  last.resolve(USER);
  expect(await saving).toEqual({ saved: USER });
  expect([skipped.send.mock.calls, drafts.getAll().size]).toEqual([[], 0]);
});

it("keeps a failure with its draft until the next save", async () => {
  const error = new Error("No.");
  const onSaved = vi.fn();
  drafts.onSaved(onSaved);
  expect(await save("a", () => Promise.reject(error), dropIfSent())).toEqual({ error });
  drafts.change("a", () => "mended");
  expect(drafts.get("a")).toEqual({
    value: "mended",
    failure: { error, user: USER, sent: "typed", left: "typed" },
  });
  expect(onSaved).not.toHaveBeenCalled();

  void save("a", defer().send, dropIfSent());
  expect(drafts.get("a").failure).toBeUndefined();
});

it("reports the failure of a save whose draft was discarded, without bringing that back", async () => {
  const { send, reject } = defer();
  const saving = save("a", send, dropIfSent());
  drafts.discardAll();
  expect(drafts.getStatus("a")).toBe("saving");
  reject(new Error("No."));
  await saving;
  expect(drafts.getStatus("a")).toBe("clean");
  expect(drafts.get("a").failure.error.message).toBe("No.");
  drafts.discard("a");
  expect(drafts.getAll().size).toBe(0);
});

it("waits for every save, whether it succeeds or fails", async () => {
  const [first, second, onDone] = [defer(), defer(), vi.fn()];
  const saving = save("a", first.send, dropIfSent());
  void save("b", second.send, dropIfSent());
  const waiting = drafts.waitForSaves().then(onDone);
  first.resolve(USER);
  await saving;
  await Promise.resolve();
  expect(onDone).not.toHaveBeenCalled();
  second.reject(new Error("No."));
  await waiting;
  expect(onDone).toHaveBeenCalled();
});

it("makes the browser ask, also an old Chrome, only while there is something to lose", () => {
  expect(reload()).toMatchObject({ defaultPrevented: true, returnValue: true });
  drafts.discard("a");
  expect(reload()).toMatchObject({ defaultPrevented: false, returnValue: "" });
});

it("stops calling a listener that has unsubscribed", () => {
  const listener = vi.fn();
  const unsubscribe = drafts.subscribe(listener);
  drafts.change("a", () => "more");
  unsubscribe();
  drafts.discard("a");
  expect(listener).toHaveBeenCalledOnce();
});
