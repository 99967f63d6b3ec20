"use client";

import type { ReactNode } from "react";
import { ConfirmProvider } from "../../../hooks/use-confirm";
import { archive, makeVoid, print, send } from "./actions";
import { Invoice } from "./invoice";

/** An invoice's Server Actions, each behind a question or a form, with every ending handled. */
export function InvoiceScreen({ invoiceId }: { invoiceId: string }): ReactNode {
  return (
    <ConfirmProvider>
      <Invoice key={invoiceId} invoiceId={invoiceId} actions={{ send, archive, makeVoid, print }} />
    </ConfirmProvider>
  );
}
