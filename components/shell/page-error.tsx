import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { PageHeading } from "@/components/ui/page-heading";

/** What an error boundary shows in place of a page. */
export function PageError({ error, retry }: { error: unknown; retry: () => void }): ReactNode {
  // A new build removes the scripts that an open tab asks for. Only a reload learns their new names.
  const isScriptMissing = error instanceof Error && error.name === "ChunkLoadError";
  return (
    <div role="alert">
      <PageHeading title="Something went wrong">
        This page could not be shown. What you saved is safe.
      </PageHeading>
      <Button variant="primary" onClick={() => (isScriptMissing ? location.reload() : retry())}>
        Try again
      </Button>
    </div>
  );
}
