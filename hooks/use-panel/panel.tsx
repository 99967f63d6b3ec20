import { useEffect, useId, useRef, type ComponentProps, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import { setsSize, withDefaults } from "../../lib/hookboard/props";
import { Modal, type ModalProps } from "../modal-layer/modal";
import { scrollByKey } from "../modal-layer/scroll-by-key";
import { useStableCallback } from "../use-stable-callback";
import type { FrameMessage } from "./close-message";
import type { ContentReport } from "./content-status";
import { PanelFrame, type FrameLabels, type FrameProps } from "./panel-frame";
import { printWhole } from "./print-whole";

/** A named width, or a number of pixels. Never wider than the window. */
export type PanelSize = "small" | "medium" | "large" | number;

const WIDTHS = { small: "22rem", medium: "32rem", large: "48rem" };

/** The text that a panel shows or announces. */
export interface PanelLabels extends FrameLabels {
  /** The Close button's accessible name. Default: "Close". */
  close: string;
  /** The accessible name of a panel that has no title. Default: "Panel". */
  panel: string;
  /** The browser's question about an iframe's changes. Default: "Discard your unsaved changes?". */
  discard: string;
}

const LABELS: Required<PanelLabels> = {
  close: "Close",
  panel: "Panel",
  discard: "Discard your unsaved changes?",
  loading: "Loading…",
  failed: "The page could not be loaded here.",
  openInTab: "Open in a new tab",
  invalidUrl: (url) => `A panel opens only http(s) or relative URLs, and “${url}” is neither.`,
};

export interface PanelProps extends Omit<ComponentProps<"dialog">, "title" | "open"> {
  /** Whether it is open. */
  isOpen: boolean;
  /** Called when the user, the iframe or a `<form method="dialog">` tries to close it. */
  onDismiss: () => void;
  /** Called when the iframe reports its status, and with "done" before the content closes it. */
  onReport?: (report: ContentReport) => void;
  /** Change it to remount the content. */
  contentKey?: number;
  /** A named width, or a number of pixels. Default: "medium". */
  size?: PanelSize;
  /** The heading and accessible name. */
  title?: string;
  /** A relative or http(s) URL to show in an iframe, instead of children. */
  url?: string;
  /** Props for the iframe, such as `allow` and `sandbox`. */
  frameProps?: FrameProps;
  /** Whether a click on the backdrop closes it. Default: true. */
  isLightDismiss?: boolean;
  /** Replaces the English text. */
  labels?: Partial<PanelLabels>;
}

/** A full-height modal drawer on a `<dialog>`. Its content exists only while it is visible. */
export function PanelDialog({
  onDismiss,
  onReport,
  size = "medium",
  title,
  url,
  frameProps,
  isLightDismiss = true,
  labels: givenLabels,
  className,
  style,
  children,
  ...props
}: PanelProps): ReactNode {
  const titleId = useId();
  const labels = withDefaults<typeof LABELS>(LABELS, givenLabels);
  const width = typeof size === "number" ? `${size}px` : WIDTHS[size];
  const name = title || props["aria-label"] || labels.panel;

  /** The content has closed the panel itself, so there is nothing to ask. */
  function finish(result?: unknown): void {
    onReport?.({ status: "done", result });
    onDismiss();
  }
  const dismiss: ModalProps["onDismiss"] = (how) => {
    if (how === "content") finish();
    else if (how === "escape" || isLightDismiss) onDismiss();
  };
  // Stable, because the iframe keeps its last props while the panel slides out.
  const onMessage = useStableCallback((message: FrameMessage): void => {
    if (!props.isOpen) return;
    if (message.type === "PANEL_STATUS") {
      onReport?.({ status: message.status, question: labels.discard });
    } else if (message.reason === "escape") {
      onDismiss();
    } else {
      finish(message.result);
    }
  });

  // The status was about the previous URL's page, which is gone.
  const reportedUrl = useRef(url);
  useEffect(() => {
    if (reportedUrl.current !== url) onMessage({ type: "PANEL_STATUS", status: "clean" });
    reportedUrl.current = url;
  }, [url, onMessage]);

  const contentRef = useRef<HTMLDivElement>(null);
  const hasChildren = props.isOpen && !url;
  useEffect(() => (hasChildren ? printWhole() : undefined), [hasChildren]);

  return (
    <Modal
      data-slot="panel"
      {...(title ? { "aria-labelledby": titleId } : { "aria-label": name })}
      {...props}
      onDismiss={dismiss}
      style={{ ...(setsSize(className, "w") ? { "--panel-width": width } : { width }), ...style }}
      className={twMerge(
        "fixed inset-y-0 start-auto end-0 m-0 block h-dvh max-h-none w-(--panel-width) max-w-full p-0",
        "border-s border-border bg-background text-foreground shadow-2xl",
        "transition-none duration-200 not-open:translate-x-full motion-safe:transition-transform rtl:not-open:-translate-x-full",
        "motion-safe:starting:translate-x-8 motion-safe:rtl:starting:-translate-x-8",
        className,
      )}
    >
      <div className="flex h-full flex-col">
        <div className="flex items-start gap-4 border-b border-border py-3 ps-5 pe-3">
          {title && (
            <h2 id={titleId} className="min-w-0 py-1 text-base font-semibold wrap-anywhere">
              {title}
            </h2>
          )}
          <button
            type="button"
            aria-label={labels.close}
            onClick={() => onDismiss()}
            onKeyDown={(event) => contentRef.current && scrollByKey(event, contentRef.current)}
            className="ms-auto grid size-8 shrink-0 place-items-center rounded-md text-muted-foreground outline-ring hover:bg-muted hover:text-foreground focus-visible:outline-2"
          >
            <svg aria-hidden viewBox="0 0 16 16" width={16} height={16} stroke="currentColor">
              <path d="m3.5 3.5 9 9m0-9-9 9" strokeWidth={1.5} strokeLinecap="round" />
            </svg>
          </button>
        </div>
        {url ? (
          // A new iframe for each URL: changing `src` would add to the browser's history.
          <PanelFrame
            key={url}
            url={url}
            title={name}
            labels={labels}
            frameProps={frameProps}
            onMessage={onMessage}
          />
        ) : (
          <div
            ref={contentRef}
            data-slot="panel-content"
            className="min-h-0 flex-1 overflow-y-auto overscroll-contain p-5"
          >
            {children}
          </div>
        )}
      </div>
    </Modal>
  );
}
