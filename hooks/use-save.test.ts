import { onlineManager } from "@tanstack/react-query";
import { act, renderHook, waitFor } from "@testing-library/react";
import { expect, it, onTestFinished } from "vitest";
import { mockApi, withQueries } from "@/test/query";
import { useSaveAvatar, useSaveUser } from "./use-save";

it("gives the API's message for each field", async () => {
  mockApi(() =>
    Response.json({ detail: "Bad.", errors: { email: "Not an email." } }, { status: 400 }),
  );
  const { result } = renderHook(() => useSaveUser("a"), withQueries());
  act(() => result.current.mutate({ email: "x" }));
  await waitFor(() =>
    expect(result.current.error?.fieldErrors).toEqual({ email: "Not an email." }),
  );
});

it("fails while offline instead of waiting", async () => {
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  mockApi(() => Promise.reject(new TypeError("Failed to fetch")));
  const { result } = renderHook(() => useSaveUser("a"), withQueries());
  act(() => result.current.mutate({}));
  await waitFor(() => expect(result.current.error?.message).toMatch(/could not be reached/));
});

it("sends an avatar as the raw body, removes it with DELETE, and stores the answer", async () => {
  const fetch = mockApi((_, { method }) => ({ id: "user-123", method }));
  const queries = withQueries();
  const { result } = renderHook(useSaveAvatar, queries);
  const blob = new Blob(["x"]);
  await act(() => result.current.mutateAsync(blob));
  await act(() => result.current.mutateAsync(null));
  expect(fetch.mock.calls[0][1].body).toBe(blob);
  expect(queries.client.getQueryData(["user", "user-123"]).method).toBe("DELETE");
});
