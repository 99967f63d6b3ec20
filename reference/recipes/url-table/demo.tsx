"use client";

import { useRouter, useSearchParams } from "next/navigation";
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
  const router = useRouter();
  const params = useSearchParams();
  const [mode, showMode] = useOptimistic(params.get("backend") ?? "normal");

  function onModeChange(next: string): void {
    startTransition(() => {
      showMode(next);
      const backend = next === "normal" ? null : next;
      router.replace(`?${withParams(params, { backend })}`, { scroll: false });
    });
  }
  return <BackendControls mode={mode} onModeChange={onModeChange} hint={HINT} />;
}
