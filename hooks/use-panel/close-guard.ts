import type { ContentStatus } from "./close-message";

export interface CloseRequest {
  /** What a framed page last reported. Always "clean" for a panel with children. */
  status: ContentStatus;
  /** Aborts when the answer is no longer needed. Hand it to `confirm`. */
  signal: AbortSignal;
  /** The panel's `labels.discard`, once a framed page has reported. */
  question?: string;
}

/** Decides whether the reader's dismissal closes the panel. */
export type CanClose = (request: CloseRequest) => boolean | Promise<boolean>;

type StatusReport = Omit<CloseRequest, "signal">;

/** A framed page's status, or word that the content has finished and needs no asking. */
export type ContentReport = StatusReport | { status: "done"; result?: unknown };

type Close = (result?: unknown) => void;

export interface CloseGuard {
  /** Calls `close`, now or later, unless `canClose` or the content stands in the way. */
  dismiss: (canClose: CanClose, close: Close) => void;
  report: (report: ContentReport) => void;
  /** Drops a dismissal that is still waiting or asking. */
  withdraw: () => void;
  /** The same, and forgets the content. */
  reset: () => void;
}

/** How long a dismissal waits for a save. A page that stops answering must not trap the reader. */
const PATIENCE_MS = 3000;

/** Stands between a panel's dismissal and its closing. */
export function createCloseGuard(): CloseGuard {
  let content: ContentReport = { status: "clean" };
  let waiting: { timer: ReturnType<typeof setTimeout>; resume: () => void } | undefined;
  let asking: AbortController | undefined;

  function withdraw(): void {
    clearTimeout(waiting?.timer);
    asking?.abort();
    waiting = asking = undefined;
  }

  function ask(canClose: CanClose, close: Close, report: StatusReport): void {
    withdraw();
    const request = new AbortController();
    const settle = (isAllowed: boolean): void => {
      if (request.signal.aborted) return;
      asking = undefined;
      if (isAllowed) close();
    };
    const answer = canClose({ ...report, signal: request.signal });
    if (typeof answer !== "object") return settle(answer);
    asking = request;
    Promise.resolve(answer).then(settle, (error: unknown) => {
      settle(false);
      console.error(error);
    });
  }

  function dismiss(canClose: CanClose, close: Close): void {
    if (content.status === "done") return close(content.result);
    if (asking) return;
    if (content.status !== "saving" || waiting) return ask(canClose, close, content);
    const resume = (): void => dismiss(canClose, close);
    waiting = { timer: setTimeout(resume, PATIENCE_MS), resume };
  }

  return {
    dismiss,
    withdraw,
    report(next) {
      content = next;
      // A save that failed, or that left newer typing behind, has something to show: stay open.
      if (waiting && next.status === "unsaved") withdraw();
      if (next.status === "clean") waiting?.resume();
    },
    reset() {
      withdraw();
      content = { status: "clean" };
    },
  };
}
