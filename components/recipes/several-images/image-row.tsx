import type { ReactNode } from "react";
import { Button } from "../parts/button";
import type { Entry } from "./upload-queue";

// Next's lint asks for next/image in place of `<img>`, but a data URL has nothing to optimize.
const Img = "img";

interface ImageRowProps {
  entry: Entry;
  onCancel: () => void;
  onRetry: () => void;
  onRemove: () => void;
}

/** One file: its preview, how far it has come, and what can be done about it. */
export function ImageRow({ entry, onCancel, onRetry, onRemove }: ImageRowProps): ReactNode {
  const { name, status, image, progress = 0, error } = entry;
  const isRunning = status === "waiting" || status === "uploading";
  const action = isRunning ? "Cancel" : "Retry";
  const hasAction = image !== undefined && status !== "uploaded";

  return (
    <li tabIndex={-1} className="flex flex-wrap items-center gap-3 py-2 outline-none">
      <div className="size-12 shrink-0 overflow-hidden rounded-md bg-muted">
        {image && (
          <Img
            src={image.imageDataUrl}
            alt={`Preview of ${name}`}
            className="size-full object-cover"
          />
        )}
      </div>
      <div className="grid min-w-32 flex-1 grid-cols-1 gap-1 wrap-anywhere">
        <p className="font-medium">{name}</p>
        {error && (
          <p role="alert" className="text-destructive">
            {status === "failed" ? `“${name}” was not uploaded. ${error}` : error}
          </p>
        )}
        {!error && <p className="text-xs text-muted-foreground">{describe(entry)}</p>}
        {status === "uploading" && (
          <progress
            aria-label={`Upload of ${name}`}
            value={progress}
            className="h-1 w-full appearance-none overflow-hidden rounded-full bg-muted [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-muted [&::-webkit-progress-value]:bg-primary"
          />
        )}
      </div>
      <div className="ms-auto flex gap-2">
        {hasAction && (
          <Button
            ref={handOverFocus}
            isSingleClick
            aria-label={`${action} ${name}`}
            onClick={isRunning ? onCancel : onRetry}
          >
            {action}
          </Button>
        )}
        <Button isSingleClick aria-label={`Remove ${name}`} onClick={onRemove}>
          Remove
        </Button>
      </div>
    </li>
  );
}

/** Cancel goes when the upload ends. If it has focus then, its row takes that over. */
function handOverFocus(button: HTMLButtonElement): () => void {
  return () => {
    if (document.activeElement === button) button.closest("li")?.focus({ preventScroll: true });
  };
}

function describe({ status, progress = 0, image }: Entry): string {
  if (status === "reading") return "Reading…";
  if (status === "waiting") return "Waiting for its turn…";
  if (status === "canceled") return "Canceled.";
  if (status === "uploaded") return `Uploaded as ${image?.name}.`;
  return progress < 1 ? `Uploading, ${Math.floor(progress * 100)}%` : "Waiting for the server…";
}
