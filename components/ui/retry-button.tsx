import type { MouseEvent, ReactNode } from "react";
import { Button } from "./button";
import { focusRegion } from "./focus-region";

/** A Retry button. It disappears when pressed, so it hands focus to the widget or dialog around it. */
export function RetryButton({ retry }: { retry: () => void }): ReactNode {
  function onClick({ currentTarget }: MouseEvent<HTMLElement>): void {
    const widget = currentTarget.closest<HTMLElement>("[data-xray], dialog, main");
    if (widget) focusRegion(widget);
    retry();
  }
  return (
    <Button className="text-foreground" isSingleClick onClick={onClick}>
      Retry
    </Button>
  );
}
