"use client";

import { useId, useImperativeHandle, useRef, type ComponentProps, type ReactNode } from "react";
import { cx } from "../../lib/hookboard/cx";
import { PanelFrame } from "./panel-frame";
import { useModalDialog } from "./use-modal-dialog";

/** A named width, or a number of pixels. Never wider than the window. */
export type PanelSize = "small" | "medium" | "large" | number;

const WIDTHS = { small: "22rem", medium: "32rem", large: "48rem" };

export interface PanelProps extends Omit<ComponentProps<"dialog">, "title" | "open"> {
  isOpen: boolean;
  onDismiss: () => void;
  /** Default "medium". */
  size?: PanelSize;
  /** The heading and accessible name. */
  title?: string;
  /** A relative or http(s) page to show in a frame, in place of children. */
  url?: string;
  /** Whether a click on the backdrop closes it. Default true. */
  isLightDismiss?: boolean;
}

/** A full-height modal drawer on a native `<dialog>`. Its content exists only while it is open. */
export function PanelDialog({
  isOpen,
  onDismiss,
  size = "medium",
  title,
  url,
  isLightDismiss = true,
  className,
  style,
  children,
  ref,
  ...props
}: PanelProps): ReactNode {
  const titleId = useId();
  const dialogRef = useRef<HTMLDialogElement>(null);
  useImperativeHandle(ref, () => dialogRef.current!, []);
  useModalDialog(dialogRef, { isOpen, isLightDismiss, onDismiss });
  const name = title || props["aria-label"] || "Panel";

  return (
    <dialog
      data-slot="panel"
      {...(title ? { "aria-labelledby": titleId } : { "aria-label": name })}
      {...props}
      ref={dialogRef}
      style={{ width: typeof size === "number" ? size : WIDTHS[size], ...style }}
      className={cx(
        "fixed inset-y-0 right-0 left-auto m-0 h-dvh max-h-none max-w-full p-0",
        "border-l border-border bg-background text-foreground shadow-2xl backdrop:bg-black/40",
        "motion-safe:transition-transform motion-safe:starting:translate-x-8",
        className,
      )}
    >
      {isOpen && (
        <div className="flex h-full flex-col">
          <div className="flex items-start gap-4 border-b border-border py-3 pr-3 pl-5">
            {title && (
              <h2 id={titleId} className="min-w-0 py-1 text-base font-semibold wrap-anywhere">
                {title}
              </h2>
            )}
            <CloseButton onClick={() => onDismiss()} />
          </div>
          {url ? (
            // A new frame for each url: changing `src` would add to the browser's history.
            <PanelFrame key={url} url={url} title={name} onClose={onDismiss} />
          ) : (
            <div className="min-h-0 flex-1 overflow-y-auto overscroll-contain p-5">{children}</div>
          )}
        </div>
      )}
    </dialog>
  );
}

function CloseButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      aria-label="Close"
      onClick={onClick}
      className="ml-auto grid size-8 shrink-0 place-items-center rounded-md text-muted-foreground outline-ring hover:bg-muted hover:text-foreground focus-visible:outline-2"
    >
      <svg aria-hidden viewBox="0 0 16 16" width={16} height={16} stroke="currentColor">
        <path d="m3.5 3.5 9 9m0-9-9 9" strokeWidth={1.5} strokeLinecap="round" />
      </svg>
    </button>
  );
}
