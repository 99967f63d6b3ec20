import type { ReactNode } from "react";
import { Button } from "../parts/button";
import { useReveal } from "../parts/use-reveal";
import { useJob } from "./jobs";

interface JobRowProps {
  jobKey: string;
  label: string;
  hint: string;
  onAsk: () => void;
  onAskForNote: () => void;
}

/** One action's buttons, and under them how it last ended. */
export function JobRow({ jobKey, label, hint, onAsk, onAskForNote }: JobRowProps): ReactNode {
  const { isRunning, outcome } = useJob(jobKey);
  const text = outcome?.text ?? (isRunning ? "Still running…" : "");
  const rowRef = useReveal<HTMLLIElement>(outcome?.text);

  return (
    <li ref={rowRef} className="py-3">
      <div className="flex flex-wrap items-center gap-2">
        <p className="flex-1 text-muted-foreground @max-md:basis-full">{hint}</p>
        <Button isOff={isRunning} onClick={onAsk}>
          {label}
        </Button>
        <Button onClick={onAskForNote}>{`${label} with a note`}</Button>
      </div>
      <p role="status" className="wrap-anywhere not-empty:mt-2">
        {text && (
          <span className={outcome && outcome.type !== "done" ? "text-destructive" : undefined}>
            {`${label}: ${text}`}
          </span>
        )}
      </p>
      {outcome?.type === "stuck" && (
        <Button className="mt-2" onClick={() => location.reload()}>
          Reload
        </Button>
      )}
    </li>
  );
}
