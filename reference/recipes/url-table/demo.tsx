"use client";

import { useSearchParams } from "next/navigation";
import { startTransition, Suspense, useOptimistic, type ReactNode } from "react";
import { withParams } from "@/components/recipes/parts/params";
import { BackendControls } from "../demo/demo-frame";

const HINT = "With “Fails in part”, each page with an even number fails.";

/** The backend's controls, with the mode in the address. */
export function UrlControls(): ReactNode {
  return (
    <Suspense fallback={<BackendControls mode="normal" onModeChange={() => {}} hint={HINT} />}>
      <Controls />
    </Suspense>
  );
}

function Controls(): ReactNode {
  const params = useSearchParams();
  // Next.js shows a new address a moment later, and a radio button cannot wait for that.
  const [mode, showMode] = useOptimistic(params.get("backend") ?? "normal");

  // This asks the server nothing, so the mode applies from the table's next request.
  function onModeChange(next: string): void {
    const backend = next === "normal" ? null : next;
    startTransition(() => {
      showMode(next);
      history.replaceState(null, "", `?${withParams(params, { backend })}`);
    });
  }
  return <BackendControls mode={mode} onModeChange={onModeChange} hint={HINT} />;
}
