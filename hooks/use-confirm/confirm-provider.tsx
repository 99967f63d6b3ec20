"use client";

import { useId, type MouseEvent, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import { Modal } from "../modal-layer/modal";
import { scrollByKey } from "../modal-layer/scroll-by-key";
import { ConfirmStateProvider, useConfirmState } from "../use-confirm-state";

export interface ConfirmProviderProps {
  /**
   * The buttons' text, for a question that does not set its own, and the text for an `onConfirm`
   * that is running or has failed with no message. Default: "Confirm", "Cancel", "Working…" and
   * "Something went wrong.".
   */
  labels?: { confirm?: string; cancel?: string; pending?: string; failed?: string };
  /** Added to the dialog. */
  className?: string;
  /** Your app. */
  children?: ReactNode;
}

/**
 * Shows the questions that `useConfirm` asks, one at a time, in a ready-made dialog. Any component
 * inside it can await the answer.
 *
 * @example
 * <ConfirmProvider>
 *   <App />
 * </ConfirmProvider>
 */
export function ConfirmProvider({ children, ...props }: ConfirmProviderProps): ReactNode {
  return (
    <ConfirmStateProvider>
      {children}
      <ConfirmDialog {...props} />
    </ConfirmStateProvider>
  );
}

const BUTTON =
  "min-h-9 rounded-md border px-3 text-sm font-medium outline-offset-2 outline-ring focus-visible:outline-2 aria-disabled:opacity-50";

function ConfirmDialog({ labels, className }: ConfirmProviderProps): ReactNode {
  const id = useId();
  const { question, contentKey, answer, isPending, error, dialogProps } = useConfirmState();

  return (
    <Modal
      data-slot="confirm"
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={question?.description ? `${id}-description` : undefined}
      isOpen={dialogProps.open}
      contentKey={contentKey}
      // A stray click on the backdrop is not an answer.
      onDismiss={(how) => how !== "backdrop" && answer(false)}
      className={twMerge(
        "fixed inset-0 m-auto flex h-fit max-h-[calc(100dvh-2rem)] w-[min(25rem,100%-2rem)] flex-col overflow-y-auto",
        "rounded-xl border border-border bg-background p-5 wrap-anywhere text-foreground shadow-2xl",
        "transition-none duration-100 not-open:opacity-0 motion-safe:transition-opacity motion-safe:starting:opacity-0",
        className,
      )}
    >
      <h2 id={`${id}-title`} className="text-base font-semibold">
        {question?.title}
      </h2>
      <div
        id={`${id}-description`}
        ref={scrollIfLong}
        className="-mx-1 mt-0.5 -mb-1 min-h-7 p-1 text-sm text-muted-foreground outline-ring not-data-fits:overflow-y-auto empty:hidden focus-visible:outline-2"
      >
        {question?.description}
      </div>
      {error !== undefined && (
        <p role="alert" className="mt-3 text-sm text-destructive">
          {getMessage(error) || (labels?.failed ?? "Something went wrong.")}
        </p>
      )}
      {/* The buttons use `aria-disabled`, because `disabled` would drop focus out of the dialog. */}
      <div
        className="mt-5 flex flex-wrap items-center justify-end gap-2"
        onMouseDown={keepFocusOnRepeat}
        onKeyDown={(event) => scrollByKey(event, event.currentTarget.parentElement!.children[1]!)}
      >
        {question?.onConfirm && (
          <p role="status" className="me-auto text-sm text-muted-foreground">
            {isPending ? (labels?.pending ?? "Working…") : ""}
          </p>
        )}
        <button
          type="button"
          autoFocus
          aria-disabled={isPending || undefined}
          onClick={() => answer(false)}
          className={twMerge(BUTTON, "border-border hover:bg-muted")}
        >
          {question?.cancelLabel ?? labels?.cancel ?? "Cancel"}
        </button>
        <button
          type="button"
          aria-disabled={isPending || undefined}
          onClick={() => answer(true)}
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

/**
 * A long description scrolls between the title and the buttons, so the keyboard has to reach it. A
 * short one must not, because that would clip a list that opens from it. Until it has been measured
 * it can scroll, so that its content can scroll itself into view as it mounts.
 */
function scrollIfLong(description: HTMLElement | null): () => void {
  function check(): void {
    if (!description || description.tabIndex === 0) return;
    const { scrollTop, scrollLeft } = description;
    description.toggleAttribute("data-fits", true);
    if (fits(description)) return;
    description.removeAttribute("data-fits");
    Object.assign(description, { scrollTop, scrollLeft });
    description.tabIndex = 0;
    description.toggleAttribute("data-modal-first-stop", true);
  }
  check();
  // jsdom has no ResizeObserver.
  const observer = globalThis.ResizeObserver && new ResizeObserver(check);
  if (description) observer?.observe(description);
  return () => observer?.disconnect();
}

/** Not by `scrollHeight`, which also counts a list that only hangs out of it. */
function fits(description: HTMLElement): boolean {
  const { offsetHeight, scrollWidth, clientWidth, style } = description;
  style.flexShrink = "0";
  const fullHeight = description.offsetHeight;
  style.flexShrink = "";
  return fullHeight <= offsetHeight && scrollWidth <= clientWidth;
}

/** The second click of a double-click must not take focus from the next question's safe button. */
function keepFocusOnRepeat(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

/** Anything can be thrown: an Error, an API's error object, or plain text. */
function getMessage(error: unknown): string {
  const message = typeof error === "string" ? error : (error as { message?: unknown }).message;
  if (typeof message !== "string") return "";
  // In production, React puts boilerplate in place of the message that a Server Action threw.
  const isMasked = /^Minified React error|error occurred in the Server Components/.test(message);
  return isMasked && "digest" in Object(error) ? "" : message;
}
