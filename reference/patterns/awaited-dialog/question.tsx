import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface QuestionProps {
  onAnswer: (isYes: boolean) => void;
  onEscape: () => void;
}

/** A stand-in dialog, which stays in its place on the page. */
export function Question({ onAnswer, onEscape }: QuestionProps): ReactNode {
  return (
    <div
      role="alertdialog"
      aria-label="Are you sure?"
      onKeyDown={({ key }) => key === "Escape" && onEscape()}
      className="flex items-center gap-2 rounded-lg border p-3 shadow-sm"
    >
      <span>Are you sure?</span>
      <Button autoFocus onClick={() => onAnswer(false)}>
        No
      </Button>
      <Button onClick={() => onAnswer(true)}>Yes</Button>
    </div>
  );
}
