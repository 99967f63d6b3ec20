import { useId, useState, type FormEvent, type KeyboardEvent, type ReactNode } from "react";
import { usePanelState } from "@/hooks/use-panel-state";

interface Question {
  title: string;
  confirmLabel: string;
  /** Your request. The dialog waits for it, and stays open if it fails. */
  onSubmit: (reason: string) => Promise<unknown>;
}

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

function ReasonDialog(props: Question & { isPending: boolean; onCancel: () => void }): ReactNode {
  const { title, confirmLabel, isPending, onSubmit, onCancel } = props;
  const id = useId();
  const [text, setText] = useState("");
  const [error, setError] = useState("");

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isPending) return;
    if (!text.trim()) return setError("Give a reason.");
    setError("");
    onSubmit(text.trim()).catch((thrown: unknown) => {
      setError(thrown instanceof Error ? thrown.message : "Something went wrong.");
    });
  }

  // The key is stopped too, because Chrome lets a second Escape close a dialog that refused the first.
  function cancel(event: KeyboardEvent | FormEvent): void {
    event.preventDefault();
    onCancel();
  }

  return (
    <dialog
      ref={showModal}
      aria-labelledby={`${id}-title`}
      onCancel={cancel}
      onKeyDown={(event) =>
        event.key === "Escape" && !event.nativeEvent.isComposing && cancel(event)
      }
      className="m-auto w-88 rounded-xl border bg-background p-5 text-foreground backdrop:bg-black/40"
    >
      <form onSubmit={submit}>
        <h2 id={`${id}-title`}>{title}</h2>
        <label className="grid w-full gap-1.5">
          Reason
          <input
            aria-describedby={`${id}-error`}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        <p id={`${id}-error`} role="alert" className="w-full text-destructive">
          {error}
        </p>
        <button type="button" aria-disabled={isPending} onClick={onCancel}>
          Cancel
        </button>
        <button aria-disabled={isPending}>{confirmLabel}</button>
        <span role="status">{isPending ? "Working…" : ""}</span>
      </form>
    </dialog>
  );
}

/** Closing it before React removes it is what returns focus. */
function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}
