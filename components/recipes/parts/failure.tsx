import type { MouseEvent, ReactNode } from "react";
import { Button } from "./button";

interface FailureProps {
  message: string;
  /** The button's text. Default: "Retry". */
  label?: string;
  onRetry: () => void;
}

/** Says why something could not be loaded. Put it inside an element that has `tabIndex={-1}`. */
export function Failure({ message, label = "Retry", onRetry }: FailureProps): ReactNode {
  function retry({ currentTarget }: MouseEvent<HTMLElement>): void {
    // The button goes with the error, so focus moves to where the content will be.
    currentTarget.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
    onRetry();
  }
  return (
    <div className="my-2 flex flex-wrap items-center justify-between gap-3 rounded-lg border border-destructive/40 p-3">
      <p role="alert" className="wrap-anywhere text-destructive">
        {message}
      </p>
      <Button onClick={retry}>{label}</Button>
    </div>
  );
}
