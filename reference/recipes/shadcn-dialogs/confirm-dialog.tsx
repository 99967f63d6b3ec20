"use client";

import type { ReactNode } from "react";
import { useConfirmState } from "@/hooks/use-confirm-state";
import {
  AlertDialog,
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogTitle,
} from "./ui";
import { useReturnFocus } from "./use-return-focus";

/** Render this once, inside ConfirmStateProvider. */
export function ConfirmDialog(): ReactNode {
  const { question, contentKey, answer, isPending, error, dialogProps } = useConfirmState();
  const focusProps = useReturnFocus();
  return (
    <AlertDialog {...dialogProps}>
      <AlertDialogContent key={contentKey} {...focusProps}>
        <AlertDialogTitle>{question?.title}</AlertDialogTitle>
        <AlertDialogDescription
          ref={makeReachableIfScrolling}
          className="max-h-[50dvh] w-full overflow-y-auto whitespace-pre-line"
        >
          {question?.description}
        </AlertDialogDescription>
        {error !== undefined && <p role="alert">{getMessage(error)}</p>}
        <AlertDialogCancel aria-disabled={isPending}>
          {question?.cancelLabel ?? "Cancel"}
        </AlertDialogCancel>
        <AlertDialogAction aria-disabled={isPending} onClick={() => answer(true)}>
          {question?.confirmLabel ?? "Confirm"}
        </AlertDialogAction>
        <span role="status">{isPending ? "Working…" : ""}</span>
      </AlertDialogContent>
    </AlertDialog>
  );
}

/** A long description scrolls between the title and the buttons, so the keyboard has to reach it. */
function makeReachableIfScrolling(description: HTMLElement | null): void {
  if (description && description.scrollHeight > description.clientHeight) description.tabIndex = 0;
}

/** What a Server Action throws has a `digest`, and in production no message of its own. */
function getMessage(error: unknown): string {
  const isReadable = error instanceof Error && !("digest" in error);
  return isReadable ? error.message : "Something went wrong.";
}
