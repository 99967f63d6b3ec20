"use client";

import { useState, type ReactNode } from "react";
import { createFlakyRequest } from "../../patterns/flaky-request";
import { useAskReason } from "./use-ask-reason";

export default function Expense(): ReactNode {
  const { askReason, dialog } = useAskReason();
  const [status, setStatus] = useState("A taxi ride for $84 is waiting for your approval.");

  async function reject(): Promise<void> {
    const reason = await askReason({
      title: "Reject this expense?",
      confirmLabel: "Reject",
      onSubmit: createFlakyRequest(),
    });
    if (reason) setStatus(`Rejected: ${reason}`);
  }

  return (
    <>
      <p role="status" className="w-full wrap-anywhere">
        {status}
      </p>
      <button onClick={reject}>Reject the expense</button>
      {dialog}
    </>
  );
}
