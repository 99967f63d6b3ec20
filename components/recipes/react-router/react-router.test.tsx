import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useLayoutEffect } from "react";
import { createMemoryRouter, RouterProvider, useLocation } from "react-router";
import { expect, it, vi } from "vitest";
import {
  checkRandomSteps,
  click,
  createLateBackend,
  findAll,
  perform,
  pick,
  press,
  textsOf,
} from "@/test/late-backend";
import { withQueries } from "@/test/query";
import {
  expectCountsOfRows,
  expectRowsOfAddress,
  findOrder,
  findOrders,
  TABLE_STEPS,
  TABLE_WEIGHTS,
} from "@/test/table-journey";
import { OrdersScreen } from ".";

const button = (name) => screen.getByRole("button", { name });

it("shows the rows and the order of its address, however the answers come", async () => {
  await checkRandomSteps({ ...TABLE_WEIGHTS, row: 3, close: 1, back: 2 }, async (list) => {
    const { api, steps, answerAll } = createLateBackend({
      fetchOrders: findOrders,
      fetchOrder: findOrder,
    });
    const router = createMemoryRouter([{ path: "/", element: <OrdersScreen api={api} /> }]);
    render(<RouterProvider router={router} />, withQueries());
    const getParams = () => new URLSearchParams(router.state.location.search);
    const userSteps = {
      row: (index) => click(pick(findAll("tbody a"), index)),
      close: () => press("Close"),
      back: () => act(() => router.navigate(-1)),
    };
    for (const [name, index] of list) {
      await perform({ ...steps, ...TABLE_STEPS, ...userSteps }[name], index);
      expectCountsOfRows();
      const id = getParams().get("order");
      const drawer = new RegExp(`^Order ${id}Close(Loading…|One \\w+ ${id}, to go.|.*Retry)$`);
      expect(textsOf("[role=dialog]")).toEqual(id ? [expect.stringMatching(drawer)] : []);
    }
    await expectRowsOfAddress(answerAll, getParams);
  });
});

it("keeps a table and its drawer in React Router's URL", async () => {
  const initialEntries = ["/?page=2&order=44"];
  const router = createMemoryRouter([{ path: "/", Component: OrdersScreen }], { initialEntries });
  render(<RouterProvider router={router} />, withQueries());
  expect(await screen.findByText("One Croissant 44, to go.")).toBeVisible();
  await userEvent.click(button("Close"));
  await screen.findByText("6–10 of 50");
  for (let times = 0; times < 3; times++) await userEvent.click(button("Next page"));
  await screen.findByText("21–25 of 50");

  await userEvent.type(screen.getByRole("searchbox"), "44{Enter}");
  await screen.findByText("1–1 of 1");
  await act(() => router.navigate(-1));
  await screen.findByText("21–25 of 50");
  expect([router.state.location.search, screen.getByRole("searchbox").value]).toEqual([
    "?page=5",
    "",
  ]);
});

/** The React Router recipe under a data router whose loader, after the first time, waits for the test. */
async function renderUnderLoader() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const loader = ({ request }) => (request.url.includes("?") ? released : null);
  const router = createMemoryRouter([
    { path: "/", Component: OrdersScreen, loader, HydrateFallback: () => null },
  ]);
  render(<RouterProvider router={router} />, withQueries());
  await screen.findByText("Loading the orders…");
  await screen.findByText("1–5 of 50");
  async function arrive() {
    await act(async () => release(null));
    return router.state.location.search;
  }
  return arrive;
}

it("adds up three quick clicks on Next under a slow loader", async () => {
  const arrive = await renderUnderLoader();
  for (let times = 0; times < 3; times++) await userEvent.click(button("Next page"));
  expect(await arrive()).toBe("?page=4");
});

it("keeps both a search that was still waiting, and the row that was clicked", async () => {
  const arrive = await renderUnderLoader();
  await userEvent.type(screen.getByRole("searchbox"), "zz");
  await userEvent.click(screen.getByRole("link", { name: "Bagel 3" }));
  expect(await arrive()).toBe("?q=zz&order=3");
  expect(await screen.findByText("No orders match.")).toBeInTheDocument();
});

/** Calls `onShown` with each address as soon as it is in the DOM, before any passive effect. */
async function renderWatched(onShown) {
  function Watcher() {
    const { search } = useLocation();
    useLayoutEffect(() => void onShown(search), [search]);
    return null;
  }
  const element = (
    <>
      <OrdersScreen />
      <Watcher />
    </>
  );
  const router = createMemoryRouter([{ path: "/", element }]);
  render(<RouterProvider router={router} />, withQueries());
  await screen.findByText("1–5 of 50");
  return router;
}

it("moves focus in the same commit that opens or closes the drawer", async () => {
  let focused;
  await renderWatched(() => (focused = document.activeElement));
  const row = screen.getByRole("link", { name: "Bagel 3" });
  await userEvent.click(row);
  expect(focused).toBe(screen.getByRole("dialog", { name: "Order 3" }));
  await userEvent.keyboard("{Escape}");
  expect(focused).toBe(row);
});

it("builds a click on the address that Back has only just shown", async () => {
  const onShown = vi.fn();
  const router = await renderWatched(onShown);
  await userEvent.click(button("Next page"));
  await screen.findByText("6–10 of 50");
  onShown.mockImplementationOnce(() => screen.getByRole("link", { name: "Bagel 3" }).click());
  await act(() => router.navigate(-1));
  expect(router.state.location.search).toBe("?order=3");
});
