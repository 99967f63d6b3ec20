const CLOSE_PANEL = "CLOSE_PANEL";

export interface CloseMessageOptions {
  /** The origin of the page that holds the panel. Default: the framed page's own. */
  targetOrigin?: string;
}

/** In a framed page: asks the panel around it to close. */
export function triggerPanelClose({ targetOrigin }: CloseMessageOptions = {}): void {
  const message = JSON.stringify({ type: CLOSE_PANEL });
  window.parent.postMessage(message, targetOrigin ?? window.location.origin);
}

/**
 * In a framed page: makes Escape close the panel, since key presses do not leave a frame.
 * Returns the function that stops it.
 *
 * @example
 * useEffect(() => forwardEscapeToPanel(), []);
 */
export function forwardEscapeToPanel(options?: CloseMessageOptions): () => void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const isSpokenFor = event.defaultPrevented || event.isComposing;
    if (event.key === "Escape" && !isSpokenFor) triggerPanelClose(options);
  };
  window.addEventListener("keydown", onKeyDown);
  return () => window.removeEventListener("keydown", onKeyDown);
}

/**
 * Calls `callback` when the page in `iframe` asks to close. Any window can post to this one, so a
 * message counts only from that frame, and only while it is still at the origin of its `src`.
 * Returns the function that stops listening.
 */
export function listenForPanelClose(callback: () => void, iframe: HTMLIFrameElement): () => void {
  const onMessage = ({ source, origin, data }: MessageEvent<unknown>): void => {
    if (!source || source !== iframe.contentWindow) return;
    if (origin !== new URL(iframe.src, document.baseURI).origin) return;
    if (isCloseMessage(data)) callback();
  };
  window.addEventListener("message", onMessage);
  return () => window.removeEventListener("message", onMessage);
}

function isCloseMessage(data: unknown): boolean {
  try {
    const message = (typeof data === "string" ? JSON.parse(data) : data) as {
      type?: unknown;
    } | null;
    return message?.type === CLOSE_PANEL;
  } catch {
    return false;
  }
}
