import { act, render } from "@testing-library/react";
import { startTransition, Suspense, use, useLayoutEffect, useState } from "react";
import { expect, it, vi } from "vitest";
import { checkRandomSteps, createLateBackend, pass, perform } from "@/test/late-backend";
import {
  expectCountsOfRows,
  expectRowsOfAddress,
  findOrders,
  TABLE_STEPS,
  TABLE_WEIGHTS,
} from "@/test/table-journey";
import { loadOrders } from "./load-orders";
import { OrdersTable } from "./orders-table";

const router = vi.hoisted(() => ({}));
vi.mock("next/navigation", () => ({
  useRouter: () => router,
  useSearchParams: () => new URLSearchParams("tab=2"),
  unstable_rethrow() {},
}));
vi.mock("next/server", () => ({ connection: async () => {} }));

/** Works as Next's router does: each navigation is a transition that waits for the server. */
function Route({ first, load }) {
  const [loading, setLoading] = useState(first);
  useLayoutEffect(() => {
    const go = (href) => startTransition(() => setLoading(load(href)));
    Object.assign(router, { push: go, replace: go, refresh: () => go() });
  }, [load]);
  return <OrdersTable {...use(loading)} />;
}

/** A click that suspends needs an `act` that is awaited. */
const inAct = (step) => (index) => act(async () => step(index));

it("ends on the rows of its address, and keeps its controls when the server fails", async () => {
  await checkRandomSteps(TABLE_WEIGHTS, async (list) => {
    const { api, steps, answerAll } = createLateBackend({ findOrders });
    let params = new URLSearchParams("tab=2&page=9");
    function load(href?) {
      if (href) params = new URLSearchParams(href);
      return loadOrders(api, Promise.resolve(Object.fromEntries(params)));
    }
    const first = load();
    await pass();
    await perform(steps.answer);
    await act(async () => render(<Route first={first} load={load} />, { wrapper: Suspense }));

    for (const [name, index] of list) {
      await perform(inAct({ ...steps, ...TABLE_STEPS }[name]), index);
      await pass(200);
      expectCountsOfRows();
      expect(document.body).not.toHaveTextContent("The server is busy.");
    }
    await expectRowsOfAddress(answerAll, () => params);
    expect(params.get("tab")).toBe("2");
  });

  // The backend's own errors go to the server's log, and nothing else does.
  const logged = vi.mocked(console.error).mock.calls.map(([error]) => String(error));
  expect(new Set(logged)).toEqual(
    new Set(["Error: The server is busy.", "Error: The server did not answer in time."]),
  );
  vi.mocked(console.error).mockClear();
});
