"use client";

import type { ReactNode } from "react";
import { Invoice } from "@/components/recipes/server-actions/invoice";
import type { Action, InvoiceActions } from "@/components/recipes/server-actions/types";
import { DemoFrame } from "../demo/demo-frame";
import { useDemoBackend } from "../demo/use-demo-backend";
import { act } from "./actions";

const OWN_MODES = { expired: "Session expired", deleted: "Invoice deleted" };

function createActions(getMode: () => string): InvoiceActions {
  // This site's server keeps no state, so the ids that a real one would store are kept here.
  const doneIds = new Set<string>();

  function toAction(job: string): Action {
    return async ({ requestId, note }) => {
      if (doneIds.has(requestId)) return { message: "Sent already, by your earlier try." };
      const mode = getMode();
      const result = await act(job, note, mode);
      if (mode !== "partial" || "error" in result) return result;
      doneIds.add(requestId);
      throw new TypeError("The answer was lost on its way.");
    };
  }
  return {
    send: toAction("send"),
    archive: toAction("archive"),
    makeVoid: toAction("makeVoid"),
    print: toAction("print"),
  };
}

/** `children` show under the screen. */
export function Demo({ children }: { children: ReactNode }): ReactNode {
  const { api, controls } = useDemoBackend(createActions);
  return (
    <DemoFrame
      {...controls}
      ownModes={OWN_MODES}
      hint="Here Send succeeds, Archive redirects, Void returns an error, and Print throws. With “Fails in part”, Send does its work, but its answer is lost."
    >
      <Invoice invoiceId="1042" actions={api} />
      {children}
    </DemoFrame>
  );
}
