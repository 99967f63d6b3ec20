import { onlineManager, QueryClient } from "@tanstack/react-query";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { mockApi } from "@/test/query";
import { createDrafts } from "../drafts";
import { withText } from "../user-draft";
import { saveUserDraft } from "./writes";

const USER = { id: "ana", name: "Ana", department: "Design", email: "ana@example.com" };

beforeEach(() => {
  vi.stubGlobal("window", new EventTarget());
  vi.stubGlobal(
    "BroadcastChannel",
    class {
      postMessage() {}
    },
  );
});

function save(field, text) {
  const drafts = createDrafts();
  drafts.change("key", (now) => withText(now, USER, field, text));
  return saveUserDraft(new QueryClient(), drafts, "key", { user: USER });
}

it("sends only what was typed, and loads the departments to spell one", async () => {
  const fetch = mockApi((_, { body }) => (body ? USER : { items: [{ name: "Sales", count: 2 }] }));
  await save("department", " sales");
  expect(fetch.mock.lastCall[1]).toMatchObject({ method: "PATCH", body: '{"department":"Sales"}' });
});

it("gives the API's message for each field", async () => {
  const errors = { email: "Not an email." };
  mockApi(() => Response.json({ detail: "Bad.", errors }, { status: 400 }));
  expect((await save("email", "x")).error).toMatchObject({
    fieldErrors: errors,
    mayHaveWorked: false,
  });
});

it("fails for certain while offline, instead of waiting", async () => {
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  vi.stubGlobal("navigator", { onLine: false });
  mockApi(() => Promise.reject(new TypeError("Failed to fetch")));
  expect((await save("email", "x")).error).toMatchObject({ status: 0, mayHaveWorked: false });
});

it.each([
  [200, true],
  [502, true],
  [504, true],
  [413, false],
])("takes an unreadable %i as a save that may have worked: %s", async (status, mayHaveWorked) => {
  mockApi(() => new Response("<html>", { status }));
  expect((await save("email", "x")).error).toMatchObject({ mayHaveWorked });
});
