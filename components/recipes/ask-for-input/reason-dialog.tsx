import { useId, useState, type FormEvent, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "../parts/button";
import { Field } from "../parts/field";
import { toPlainError } from "../parts/request";

export interface Question {
  title: string;
  confirmLabel: string;
  /** Your request. The dialog waits for it, and stays open if it fails. */
  onSubmit: (reason: string) => Promise<unknown>;
}

interface ReasonDialogProps extends Question {
  isPending: boolean;
  onCancel: () => void;
}

/** A native modal `<dialog>` with one required text. */
export function ReasonDialog(props: ReasonDialogProps): ReactNode {
  const { title, confirmLabel, isPending, onSubmit, onCancel } = props;
  const id = useId();
  const [text, setText] = useState("");
  const [error, setError] = useState("");

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isPending) return;
    if (!text.trim()) return setError("Give a reason.");
    setError("");
    onSubmit(text.trim()).catch((thrown: unknown) => setError(toPlainError(thrown).message));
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
      className="m-auto w-96 max-w-[calc(100%-2rem)] rounded-xl border border-border bg-background p-5 text-foreground shadow-2xl backdrop:bg-black/40"
    >
      <form onSubmit={submit} className="grid grid-cols-1 gap-4">
        <h2 id={`${id}-title`} className="text-base font-semibold">
          {title}
        </h2>
        {/* Read-only while it is being sent, so that no later text is dropped on success. */}
        <Field
          label="Reason"
          aria-describedby={`${id}-error`}
          readOnly={isPending}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        {error && (
          <p id={`${id}-error`} role="alert" className="wrap-anywhere text-destructive">
            {error}
          </p>
        )}
        <div className="flex flex-wrap items-center justify-end gap-2">
          <p role="status" className="me-auto text-muted-foreground">
            {isPending ? "Working…" : ""}
          </p>
          <Button isOff={isPending} onClick={onCancel}>
            Cancel
          </Button>
          <Button type="submit" isPrimary isOff={isPending}>
            {confirmLabel}
          </Button>
        </div>
      </form>
    </dialog>
  );
}

/** Closing it before React removes it is what returns focus. */
function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  return () => dialog.close();
}
