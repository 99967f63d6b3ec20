"use client";

import type { ReactNode } from "react";
import { QueryProvider } from "../parts/query-provider";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { Orders } from "./orders";
import type { OrdersApi } from "./types";

/** A table and its details drawer, both kept in React Router's URL. Render it inside your router. */
export function OrdersScreen({ api = defaultApi }: { api?: OrdersApi }): ReactNode {
  return (
    <QueryProvider>
      <Screen title="Orders">
        <Orders api={api} />
      </Screen>
    </QueryProvider>
  );
}
