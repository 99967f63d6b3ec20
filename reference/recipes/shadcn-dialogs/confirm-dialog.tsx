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
        <AlertDialogDescription>{question?.description}</AlertDialogDescription>
        {error !== undefined && (
          <p role="alert">{error instanceof Error ? error.message : "Something went wrong."}</p>
        )}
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
