"use client";

import type { ReactNode } from "react";
import { QueryProvider } from "../parts/query-provider";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { Expenses } from "./expenses";
import type { ExpensesApi } from "./types";

/** A review queue, in which rejecting an expense asks for a reason and waits for the server. */
export function ExpensesScreen({ api = defaultApi }: { api?: ExpensesApi }): ReactNode {
  return (
    <QueryProvider>
      <Screen title="Expenses to review">
        <Expenses api={api} />
      </Screen>
    </QueryProvider>
  );
}
