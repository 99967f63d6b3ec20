import { useState, type FormEvent, type ReactNode } from "react";
import { Button } from "../parts/button";
import { Field } from "../parts/field";
import { changeJob, useJob } from "./jobs";

interface NoteFormProps {
  jobKey: string;
  label: string;
  onSubmit: (note: string) => void;
}

/** The note and the wait belong to the job, so they are still here when the panel opens again. */
export function NoteForm({ jobKey, label, onSubmit }: NoteFormProps): ReactNode {
  const { note, isRunning, outcome } = useJob(jobKey);
  const [isSentFromHere, setIsSentFromHere] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isRunning) return;
    setIsSentFromHere(true);
    onSubmit(note);
  }

  const waitText = isSentFromHere
    ? "Working…"
    : "Your last one is still running. Wait for it to end.";
  return (
    <form onSubmit={submit} className="grid grid-cols-1 gap-3 text-sm">
      <Field
        label="Note"
        autoFocus
        required
        value={note}
        onChange={({ target }) => changeJob(jobKey, { note: target.value })}
      />
      <div className="flex gap-2">
        <Button type="submit" isPrimary isOff={isRunning}>
          {label}
        </Button>
        {outcome?.type === "stuck" && <Button onClick={() => location.reload()}>Reload</Button>}
      </div>
      <p role="status" className="wrap-anywhere text-muted-foreground">
        {isRunning && !outcome && waitText}
        {outcome?.type === "done" && !isSentFromHere && outcome.text}
      </p>
      {outcome?.text && outcome.type !== "done" && (
        <p role="alert" className="-mt-3 wrap-anywhere text-destructive">
          {outcome.text}
        </p>
      )}
    </form>
  );
}
