import { keepPreviousData } from "@tanstack/react-query";
import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { mockApi, withQueries } from "@/test/query";
import { useUserProfile } from "./use-user-profile";

const echo = ({ pathname }) => ({ id: decodeURIComponent(pathname.split("/")[3]) });

function Profile({ userId = "a", onUser = () => {} }) {
  return useUserProfile({
    userId,
    renderSuccess: (user) => (onUser(userId, user.id), (<p>User {user.id}</p>)),
    renderError: (error, retry) => <button onClick={retry}>{error.message}</button>,
  });
}

it("makes one request for two consumers, however often they render", async () => {
  const fetch = mockApi(echo);
  const both = () => [<Profile key={1} />, <Profile key={2} />];
  const { rerender } = render(both(), withQueries());
  expect(await screen.findAllByText("User a")).toHaveLength(2);
  rerender(both());
  expect(fetch).toHaveBeenCalledOnce();
});

it("never shows the previous user, even where the client keeps previous data", async () => {
  mockApi(echo);
  const onUser = vi.fn();
  const queries = withQueries({
    defaultOptions: { queries: { placeholderData: keepPreviousData } },
  });
  const { rerender } = render(<Profile onUser={onUser} />, queries);
  await screen.findByText("User a");
  rerender(<Profile userId="b/?#" onUser={onUser} />);
  await screen.findByText("User b/?#");
  expect(onUser.mock.calls.filter(([asked, shown]) => asked !== shown)).toEqual([]);
});

it("takes a 404 as not found, with no retry", async () => {
  const fetch = mockApi(() => 404);
  render(<Profile />, withQueries());
  await screen.findByText("Not found.");
  expect(fetch).toHaveBeenCalledOnce();
});

it.each([
  ["a 500", () => 500, /Failed with 500/],
  ["no connection", () => Promise.reject(new TypeError("Failed to fetch")), /could not be reached/],
  ["a proxy's page", () => new Response("<h1>Bad gateway</h1>", { status: 502 }), /status 502/],
])("shows %s within two seconds, and retries on request", async (_, failure, message) => {
  vi.useFakeTimers();
  mockApi(failure);
  render(<Profile />, withQueries());
  await act(() => vi.advanceTimersByTimeAsync(2000));
  vi.useRealTimers();
  mockApi(echo);
  await userEvent.click(screen.getByRole("button", { name: message }));
  expect(await screen.findByText("User a")).toBeVisible();
});

it("keeps the profile when a background refetch fails", async () => {
  mockApi(echo);
  const queries = withQueries();
  const { rerender } = render(<Profile />, queries);
  await screen.findByText("User a");
  mockApi(() => 400);
  await act(() => queries.client.refetchQueries());
  rerender(<Profile />);
  expect(screen.getByText("User a")).toBeVisible();
});
