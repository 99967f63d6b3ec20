"use client";

import type { ReactNode } from "react";
import { ConfirmProvider } from "../../../hooks/use-confirm";
import { QueryProvider } from "../parts/query-provider";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { Tickets } from "./tickets";
import type { TicketsApi } from "./types";

/** A list that grows by cursor, with a search and a bulk action on all rows that match. */
export function TicketsScreen({ api = defaultApi }: { api?: TicketsApi }): ReactNode {
  return (
    <QueryProvider>
      <ConfirmProvider>
        <Screen title="Tickets">
          <Tickets api={api} />
        </Screen>
      </ConfirmProvider>
    </QueryProvider>
  );
}
