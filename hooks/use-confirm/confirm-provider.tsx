"use client";

import { useId, useInsertionEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import { Modal } from "../modal-layer/modal";
import { createQuestionQueue, type QuestionQueue } from "./question-queue";
import { ConfirmContext } from "./use-confirm";

export interface ConfirmProviderProps {
  /** The buttons' words, for a question that gives none. Default: "Confirm" and "Cancel". */
  labels?: { confirm?: string; cancel?: string };
  /** Goes on the dialog. */
  className?: string;
  /** The app. */
  children?: ReactNode;
}

/** Shows the questions that `useConfirm` asks below it, one at a time. */
export function ConfirmProvider({ children, ...props }: ConfirmProviderProps): ReactNode {
  const [queue] = useState(createQuestionQueue);
  // Unlike other effects, this is cleaned up on a true unmount only, and not by StrictMode.
  useInsertionEffect(() => queue.start(), [queue]);
  return (
    <ConfirmContext value={queue.ask}>
      {children}
      <ConfirmDialog queue={queue} {...props} />
    </ConfirmContext>
  );
}

const BUTTON =
  "min-h-9 rounded-md border px-3 text-sm font-medium outline-offset-2 outline-ring focus-visible:outline-2";

function ConfirmDialog({
  queue,
  labels,
  className,
}: ConfirmProviderProps & { queue: QuestionQueue }): ReactNode {
  const id = useId();
  const question = useSyncExternalStore(queue.subscribe, queue.getFirst, () => undefined);

  return (
    <Modal
      data-slot="confirm"
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={question?.description ? `${id}-description` : undefined}
      isOpen={question !== undefined}
      contentKey={question?.id}
      // A stray click beside a question is no answer.
      onDismiss={(how) => how !== "backdrop" && question?.answer(false)}
      className={twMerge(
        "fixed inset-0 m-auto block h-fit max-h-[calc(100dvh-2rem)] w-[min(25rem,100%-2rem)] overflow-y-auto",
        "rounded-xl border border-border bg-background p-5 wrap-anywhere text-foreground shadow-2xl",
        "duration-100 not-open:opacity-0 motion-safe:transition-opacity motion-safe:starting:opacity-0",
        className,
      )}
    >
      <h2 id={`${id}-title`} className="text-base font-semibold">
        {question?.title}
      </h2>
      <div id={`${id}-description`} className="mt-1.5 text-sm text-muted-foreground empty:hidden">
        {question?.description}
      </div>
      <div className="mt-5 flex flex-wrap justify-end gap-2">
        <button
          type="button"
          autoFocus
          onClick={() => question?.answer(false)}
          className={twMerge(BUTTON, "border-border hover:bg-muted")}
        >
          {question?.cancelLabel ?? labels?.cancel ?? "Cancel"}
        </button>
        <button
          type="button"
          onClick={() => question?.answer(true)}
          className={twMerge(
            BUTTON,
            "border-transparent bg-primary text-primary-foreground hover:bg-primary/90",
          )}
        >
          {question?.confirmLabel ?? labels?.confirm ?? "Confirm"}
        </button>
      </div>
    </Modal>
  );
}
