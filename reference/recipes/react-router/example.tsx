"use client";

import { useSearchParams } from "next/navigation";
import { useLayoutEffect, type ReactNode } from "react";
import { MemoryRouter, useLocation, useNavigate } from "react-router";
import { Button } from "@/components/recipes/parts/button";
import { OrdersScreen } from "@/components/recipes/react-router";
import { api as standIn } from "@/components/recipes/react-router/api";
import type { OrdersApi } from "@/components/recipes/react-router/types";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { DemoFrame } from "../demo/demo-frame";
import { obey } from "../demo/modes";
import { useDemoBackend } from "../demo/use-demo-backend";

function createApi(getMode: () => string): OrdersApi {
  return {
    async fetchOrders(state, signal) {
      await obey(getMode());
      return standIn.fetchOrders(state, signal);
    },
    async fetchOrder(id, signal) {
      await obey(getMode(), true);
      return standIn.fetchOrder(id, signal);
    },
  };
}

// This site runs on Next.js, which cannot share the browser's history with another router. So this
// one keeps its own, and exists only in the browser.
export default function Demo(): ReactNode {
  const { api, controls } = useDemoBackend(createApi);
  const isHydrated = useIsHydrated();
  return (
    <DemoFrame {...controls} hint="With “Fails in part”, the list loads and an order does not.">
      <div className="min-h-111 max-sm:min-h-112">{isHydrated && <RoutedScreen api={api} />}</div>
    </DemoFrame>
  );
}

function RoutedScreen({ api }: { api: OrdersApi }): ReactNode {
  // Not `location`, which is still the last page's while a link to this one is followed.
  const search = useSearchParams().toString();
  return (
    <MemoryRouter initialEntries={[{ pathname: "/orders", search: search && `?${search}` }]}>
      <AddressBar />
      <OrdersScreen api={api} />
    </MemoryRouter>
  );
}

function AddressBar(): ReactNode {
  const { key, search } = useLocation();
  const navigate = useNavigate();
  // The page's own address follows, so that a reload starts from the same view. It does so before
  // the paint, because a later write would cancel a link that the user has clicked since.
  useLayoutEffect(() => {
    if (search !== location.search) history.replaceState(null, "", location.pathname + search);
  }, [search]);

  return (
    <div className="mb-2 flex items-center gap-2">
      <Button isOff={key === "default"} onClick={() => navigate(-1)}>
        Back
      </Button>
      <output
        aria-label="The demo’s address"
        aria-live="off"
        className="min-w-0 flex-1 rounded-md border bg-muted px-3 py-1.5 font-mono text-xs/4.5 wrap-anywhere"
      >
        {`/orders${search}`}
      </output>
    </div>
  );
}
