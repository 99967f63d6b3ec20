import { unstable_rethrow } from "next/navigation";
import { useActionState, useState, type ReactNode } from "react";
import type { Result } from "./actions";

interface NoteFormProps {
  label: string;
  action: (note: string) => Promise<Result>;
  /** Called with each outcome, also one that comes after the panel has closed. */
  onResult: (result: Result) => void;
}

export function NoteForm({ label, action, onResult }: NoteFormProps): ReactNode {
  const [note, setNote] = useState("");

  async function submit(): Promise<string | undefined> {
    const result = await action(note).catch((thrown: unknown): Result => {
      // A redirect is thrown too, and Next.js has to get it.
      unstable_rethrow(thrown);
      // Uncaught, this would replace the page with its error boundary, and lose the note.
      return { error: "Something went wrong. Try again." };
    });
    onResult(result);
    return result.error;
  }
  const [error, formAction, isPending] = useActionState(submit, undefined);

  return (
    <form
      action={formAction}
      // React would queue a second submit, and run the action twice.
      onSubmit={(event) => isPending && event.preventDefault()}
      className="plain-example"
    >
      <label>
        Note
        <input autoFocus value={note} onChange={(event) => setNote(event.target.value)} />
      </label>
      <button aria-disabled={isPending}>{label}</button>
      <p role="status">{isPending ? "Working…" : ""}</p>
      {error && !isPending && (
        <p role="alert" className="w-full text-destructive">
          {error}
        </p>
      )}
    </form>
  );
}
