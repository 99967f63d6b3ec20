import { listen } from "../../lib/hookboard/listen";

const STATUSES = ["clean", "unsaved", "saving"] as const;

/** Whether the page in an iframe has anything to lose by closing. */
export type ContentStatus = (typeof STATUSES)[number];

/** The messages that an iframe can post to its panel. */
export type FrameMessage =
  // Escape uses the close message, so that it also works with a listener that ignores `reason`.
  | { type: "CLOSE_PANEL"; reason?: "escape"; result?: unknown }
  | { type: "PANEL_STATUS"; status: ContentStatus };
export type OnMessage = (message: FrameMessage) => void;

export interface CloseMessageOptions {
  /** The origin of the page that holds the panel. Default: the iframe's own origin. */
  targetOrigin?: string;
}

interface TriggerOptions extends CloseMessageOptions {
  /** The value that `openWith` resolves with. It is sent as JSON. */
  result?: unknown;
}

function post(message: FrameMessage, { targetOrigin }: CloseMessageOptions = {}): void {
  window.parent.postMessage(JSON.stringify(message), targetOrigin ?? window.location.origin);
}

/** Call it in the iframe to close the panel. It does not call `canClose`. */
export function triggerPanelClose(options: TriggerOptions = {}): void {
  post({ type: "CLOSE_PANEL", result: options.result }, options);
}

/** Call it in the iframe, from a Cancel button, to close the panel if `canClose` allows. */
export function requestPanelClose(options?: CloseMessageOptions): void {
  post({ type: "CLOSE_PANEL", reason: "escape" }, options);
}

/**
 * Call it in the iframe to tell the panel about unsaved changes or a save in progress.
 *
 * @param status "clean", "unsaved" or "saving".
 * @example
 * useEffect(() => reportPanelStatus(isChanged ? "unsaved" : "clean"), [isChanged]);
 */
export function reportPanelStatus(status: ContentStatus, options?: CloseMessageOptions): void {
  post({ type: "PANEL_STATUS", status }, options);
}

/**
 * Call it in the iframe so that Escape dismisses the panel. Key events do not leave an iframe.
 *
 * @returns A function that stops it.
 * @example
 * useEffect(() => forwardEscapeToPanel(), []);
 */
export function forwardEscapeToPanel(options?: CloseMessageOptions): () => void {
  return listen(window, {
    keydown({ key, defaultPrevented, isComposing, repeat }) {
      if (key !== "Escape" || defaultPrevented || isComposing || repeat) return;
      requestPanelClose(options);
    },
  });
}

/**
 * Calls `callback` with each message from the page in `iframe`. Any window can post to this one, so
 * a message counts only from that iframe, and only while it is still at the origin of its `src`.
 */
export function listenToFrame(callback: OnMessage, iframe: HTMLIFrameElement): () => void {
  return listen(window, {
    message({ source, origin, data }) {
      if (!source || source !== iframe.contentWindow) return;
      if (origin !== new URL(iframe.src, document.baseURI).origin) return;
      const message = readMessage(data);
      if (message) callback(message);
    },
  });
}

/**
 * Calls `callback` when the page in `iframe` asks to close.
 *
 * @param callback Called for each close message.
 * @param iframe The iframe to listen to. Messages from any other window are ignored.
 * @returns A function that stops it.
 */
export function listenForPanelClose(callback: () => void, iframe: HTMLIFrameElement): () => void {
  return listenToFrame(({ type }) => type === "CLOSE_PANEL" && callback(), iframe);
}

function readMessage(data: unknown): FrameMessage | null {
  try {
    const message = (typeof data === "string" ? JSON.parse(data) : data) as FrameMessage;
    const isStatus = message.type === "PANEL_STATUS" && STATUSES.includes(message.status);
    return isStatus || message.type === "CLOSE_PANEL" ? message : null;
  } catch {
    return null;
  }
}
