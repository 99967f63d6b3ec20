"use client";

import { Suspense, type ReactNode } from "react";
import { ConfirmProvider } from "../../../hooks/use-confirm";
import { QueryProvider } from "../parts/query-provider";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { Payments } from "./payments";
import type { PaymentsApi } from "./types";

/** A table over a cursor API, with its view in the URL, and a refund of all rows that match. */
export function PaymentsScreen({ api = defaultApi }: { api?: PaymentsApi }): ReactNode {
  return (
    <QueryProvider>
      <ConfirmProvider>
        <Screen title="Payments">
          <div className="min-h-92 @max-md:min-h-135">
            {/* The search params are not known while the page is prerendered. */}
            <Suspense fallback={<p className="text-muted-foreground">Loading…</p>}>
              <Payments api={api} />
            </Suspense>
          </div>
        </Screen>
      </ConfirmProvider>
    </QueryProvider>
  );
}
