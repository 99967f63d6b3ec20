import type { ReactNode } from "react";

/** How an action went. The status is always in the page, so that a change to it is announced. */
export function Outcome({
  status,
  error,
}: {
  status: string | null;
  error?: string | null;
}): ReactNode {
  return (
    <div className="min-w-0 wrap-anywhere">
      <p role="status" className="text-muted-foreground">
        {!error && status}
      </p>
      {error && (
        <p role="alert" className="text-destructive">
          {error}
        </p>
      )}
    </div>
  );
}
