import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Outcome } from "@/components/ui/outcome";
import { Modal } from "@/hooks/modal-layer/modal";

interface ResetQuestionProps {
  isOpen: boolean;
  /** What the reset discards. */
  loss: string | undefined;
  /** Resolves once the reset can be sent at once. */
  waitForWrites: () => Promise<void>;
  reset: () => Promise<void>;
  onClose: () => void;
}

/**
 * Asks before a reset, and runs it. It is not a `confirm`, whose user cannot leave during the wait:
 * a reset may have to wait for a save that hangs, and until it is sent, it can be canceled.
 */
export function ResetQuestion(props: ResetQuestionProps): ReactNode {
  const { isOpen, loss, waitForWrites, reset, onClose } = props;
  const id = useId();
  const [step, setStep] = useState<"asking" | "waiting" | "sent">("asking");
  const [error, setError] = useState<Error>();

  const attempt = useRef<AbortController>(undefined);
  useEffect(() => () => attempt.current?.abort(), []);

  async function run(): Promise<void> {
    const { signal } = (attempt.current = new AbortController());
    setError(undefined);
    setStep("waiting");
    await waitForWrites();
    if (signal.aborted) return;
    setStep("sent");
    await reset().then(onClose, setError);
    setStep("asking");
  }

  function cancel(): void {
    if (step === "sent") return;
    attempt.current?.abort();
    onClose();
  }

  return (
    <Modal
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-loss`}
      isOpen={isOpen}
      // A stray click on the backdrop is not an answer.
      onDismiss={(how) => how !== "backdrop" && cancel()}
      className="fixed inset-0 m-auto block h-fit max-h-[calc(100dvh-2rem)] w-[min(25rem,100%-2rem)] overflow-y-auto rounded-xl border bg-background p-5 text-foreground shadow-2xl"
    >
      <h2 id={`${id}-title`} className="text-base font-semibold">
        Reset the demo?
      </h2>
      <p id={`${id}-loss`} className="mt-1.5 mb-3 text-muted-foreground">
        {loss}
      </p>
      <Outcome status={step === "asking" ? "" : "Working…"} error={error?.message} />
      <div className="mt-2 flex justify-end gap-2">
        <Button aria-disabled={step === "sent" || undefined} onClick={cancel}>
          Cancel
        </Button>
        <Button variant="primary" aria-disabled={step !== "asking" || undefined} onClick={run}>
          Reset
        </Button>
      </div>
    </Modal>
  );
}
