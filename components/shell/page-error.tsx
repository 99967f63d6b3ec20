import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { PageHeading } from "@/components/ui/page-heading";

/** What an error boundary shows in place of a page. */
export function PageError({ retry }: { retry: () => void }): ReactNode {
  return (
    <div role="alert">
      <PageHeading title="Something went wrong">
        This page could not be shown. What you saved is safe.
      </PageHeading>
      <Button variant="primary" onClick={() => retry()}>
        Try again
      </Button>
    </div>
  );
}
