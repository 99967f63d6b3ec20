"use client";

import { Suspense, type ReactNode } from "react";
import { ConfirmProvider } from "@/hooks/use-confirm";
import { Payments } from "./payments";

// It also needs a QueryClientProvider, which this app has in its root layout.
export default function App(): ReactNode {
  return (
    <ConfirmProvider>
      <div className="min-h-92 w-full max-sm:min-h-145">
        {/* The search params are not known while the page is prerendered. */}
        <Suspense fallback={<p>Loading…</p>}>
          <Payments />
        </Suspense>
      </div>
    </ConfirmProvider>
  );
}
