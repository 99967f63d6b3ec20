import type { MouseEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface NewerValueProps {
  /** The name of the field that it belongs to. */
  name: string;
  label: string;
  text: string;
  onUse: () => void;
  onKeepOwn: () => void;
}

/** Shows a value that was saved elsewhere under the user's own, and lets them take either. */
export function NewerValue({ name, label, text, onUse, onKeepOwn }: NewerValueProps): ReactNode {
  // Both buttons disappear when pressed, so they hand focus to the field.
  function choose({ currentTarget }: MouseEvent<HTMLButtonElement>, onChoose: () => void): void {
    currentTarget.form?.querySelector<HTMLElement>(`[name=${name}]`)?.focus();
    onChoose();
  }

  return (
    <div
      role="group"
      aria-label={`Newer ${label.toLowerCase()}`}
      className="mt-2 grid gap-2 rounded-md border border-primary/25 bg-primary/5 p-2.5"
    >
      <p className="wrap-anywhere whitespace-pre-line">
        <span className="text-muted-foreground">Saved elsewhere: </span>
        <span>{text || "(empty)"}</span>
      </p>
      <div className="flex flex-wrap gap-2">
        <Button isSingleClick onClick={(event) => choose(event, onUse)}>
          Use saved
        </Button>
        <Button isSingleClick onClick={(event) => choose(event, onKeepOwn)}>
          Keep mine
        </Button>
      </div>
    </div>
  );
}
