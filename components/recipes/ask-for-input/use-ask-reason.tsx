import { useState, type ReactNode } from "react";
import { usePanelState } from "../../../hooks/use-panel-state";
import { ReasonDialog, type Question } from "./reason-dialog";

/** Resolves with the reason once the request has succeeded, or with undefined if the user cancels. */
type AskReason = (question: Question) => Promise<string | undefined>;

export function useAskReason(): { askReason: AskReason; dialog: ReactNode } {
  const [pendingKey, setPendingKey] = useState<number>();
  const panel = usePanelState<Question, string>({ canClose: (): boolean => !isPending });
  const { isOpen, data: question, contentKey, openWith, finish, dismiss } = panel;
  const isPending = pendingKey === contentKey;

  async function send(reason: string): Promise<void> {
    setPendingKey(contentKey);
    try {
      await question?.onSubmit(reason);
      finish(reason);
    } finally {
      setPendingKey((key) => (key === contentKey ? undefined : key));
    }
  }

  const dialog = isOpen && question && (
    <ReasonDialog
      key={contentKey}
      {...question}
      isPending={isPending}
      onSubmit={send}
      onCancel={dismiss}
    />
  );
  return { askReason: openWith, dialog };
}
