"use client";

import { use, useCallback, useEffect, useSyncExternalStore } from "react";
import {
  QueueContext,
  type Confirm,
  type ConfirmOptions,
  type QuestionQueue,
} from "./question-queue";

export { ConfirmStateProvider, type ConfirmStateProviderProps } from "./confirm-state-provider";
export type { Confirm, ConfirmOptions };

export interface ConfirmStateResult {
  /** The options that were passed to `confirm`. They stay after the answer, for the exit animation. */
  question: ConfirmOptions | undefined;
  /** Changes with each question. Use it as the `key` of the dialog's portal, so that focus starts over. */
  contentKey: number;
  /** Answers the question that is showing. */
  answer: (isConfirmed: boolean) => void;
  /** Whether the question's `onConfirm` is running. Answers and dismissals are ignored meanwhile. */
  isPending: boolean;
  /** What `onConfirm` threw. It is undefined again on the next try or the next question. */
  error: unknown;
  /** Spread it on the root of a Radix, Base UI or shadcn alert dialog. Closing answers false. */
  dialogProps: { open: boolean; onOpenChange: (open: boolean) => void };
}

/**
 * The state of a confirmation dialog that any component can await. It has no markup, so it works
 * with the alert dialog that your app already has.
 *
 * @example
 * const { question, answer, dialogProps } = useConfirmState();
 * <AlertDialog {...dialogProps}>
 *   <AlertDialogTitle>{question?.title}</AlertDialogTitle>
 *   <AlertDialogAction onClick={() => answer(true)}>Confirm</AlertDialogAction>
 * </AlertDialog>
 */
export function useConfirmState(): ConfirmStateResult {
  const queue = useQueue("useConfirmState");
  const { isOpen, current } = useSyncExternalStore(queue.subscribe, queue.getState, queue.getState);

  const hasActionRun = isOpen && (current?.isPending === true || current?.error !== undefined);
  useEffect(() => {
    if (!hasActionRun) return;
    window.addEventListener("keydown", ignoreHeldEnter, true);
    return () => window.removeEventListener("keydown", ignoreHeldEnter, true);
  }, [hasActionRun]);

  // Both functions belong to the question of this render. A library's button calls `onClick` and
  // then `onOpenChange(false)`, and the second call must not answer the next question.
  const answerCurrent = current?.answer;
  const answer = useCallback(
    (isConfirmed: boolean): void => {
      if (!isRepeatedClick()) answerCurrent?.(isConfirmed);
    },
    [answerCurrent],
  );
  const onOpenChange = useCallback(
    (open: boolean): void => {
      if (!open) answer(false);
    },
    [answer],
  );

  return {
    question: current?.options,
    contentKey: current?.id ?? 0,
    answer,
    isPending: isOpen && current?.isPending === true,
    error: current?.error,
    dialogProps: { open: isOpen, onOpenChange },
  };
}

/**
 * Returns a function that asks the user a question in a dialog, and resolves with the answer.
 * One `ConfirmProvider` or `ConfirmStateProvider` serves every component inside it.
 *
 * @returns The function that asks the question.
 * @example
 * const confirm = useConfirm();
 * async function remove() {
 *   if (await confirm({ title: "Delete this order?", confirmLabel: "Delete" })) deleteOrder();
 * }
 */
export function useConfirm(): Confirm {
  return useQueue("useConfirm").confirm;
}

/** The second click of a double-click lands on the next question, which the user has not read. */
function isRepeatedClick(): boolean {
  const { event } = globalThis as { event?: { type: string; detail?: number } };
  return event?.type === "click" && (event.detail ?? 0) > 1;
}

/** A held Enter clicks a button again and again, which would rerun an action that fails quickly. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  const isOnButton = (event.composedPath()[0] as Element).localName === "button";
  if (event.repeat && event.key === "Enter" && isOnButton) event.preventDefault();
}

function useQueue(hook: string): QuestionQueue {
  const queue = use(QueueContext);
  if (queue) return queue;
  throw new Error(`${hook} must be used inside <ConfirmProvider> or <ConfirmStateProvider>.`);
}
