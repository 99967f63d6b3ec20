import { useEffect, useState, type ComponentProps, type ReactNode } from "react";
import { twMerge } from "tailwind-merge";
import { askBeforeUnload } from "../../lib/hookboard/listen";
import { useStableCallback } from "../use-stable-callback";
import { listenToFrame, type OnMessage } from "./close-message";

export interface FrameLabels {
  /** Shown under an iframe that is still loading. Default: "Loading…". */
  loading: string;
  /** Shown when a same-origin iframe fails to load. Default: "The page could not be loaded here.". */
  failed?: string;
  /** The link to the iframe's URL. Default: "Open in a new tab". */
  openInTab: string;
  /** Shown instead of an iframe whose `url` is neither http(s) nor relative. */
  invalidUrl: (url: string) => string;
}

/** The panel sets the iframe's address, and keeps its `ref`. */
export type FrameProps = Omit<ComponentProps<"iframe">, "src" | "srcDoc" | "ref">;

interface PanelFrameProps {
  url: string;
  title: string;
  labels: FrameLabels;
  frameProps?: FrameProps;
  onMessage: OnMessage;
}

/** A panel's iframe. It stays visible while loading, because one slow image can delay `load`. */
export function PanelFrame({
  url,
  title,
  labels,
  frameProps,
  onMessage,
}: PanelFrameProps): ReactNode {
  const [frame, setFrame] = useState<HTMLIFrameElement | null>(null);
  const [page, setPage] = useState<"loading" | "readable" | "unreadable">("loading");
  const [hasFailed, setHasFailed] = useState(false);
  const [hasWork, setHasWork] = useState(false);

  const receive: OnMessage = useStableCallback((message) => {
    if (message.type === "PANEL_STATUS") setHasWork(message.status !== "clean");
    onMessage(message);
  });
  useEffect(() => (frame ? listenToFrame(receive, frame) : undefined), [frame, receive]);
  useEffect(() => (hasWork ? askBeforeUnload() : undefined), [hasWork]);

  const address = parseWebUrl(url);
  if (!address) {
    return (
      <p role="alert" className="p-5 text-sm wrap-anywhere text-destructive">
        {labels.invalidUrl(url)}
      </p>
    );
  }
  const isSameOrigin = address.origin === location.origin;

  function onLoad({ contentDocument }: HTMLIFrameElement): void {
    // A second load is a new page, which has no unsaved changes yet.
    if (page !== "loading") receive({ type: "PANEL_STATUS", status: "clean" });
    setPage(contentDocument ? "readable" : "unreadable");
    setHasFailed(false);
    // Neither the browser's error page nor the target of a redirect to another origin can be read.
    if (isSameOrigin && !contentDocument) void failsToLoad(url).then(setHasFailed);
  }

  return (
    <>
      <iframe
        title={title}
        {...frameProps}
        ref={setFrame}
        src={url}
        onLoad={(event) => {
          frameProps?.onLoad?.(event);
          onLoad(event.currentTarget);
        }}
        className={twMerge("min-h-0 w-full flex-1 border-0", frameProps?.className)}
      />
      {/* Another site may refuse to be framed, and that looks like a normal load. */}
      {(page !== "readable" || !isSameOrigin) && (
        <p className="flex gap-4 border-t border-border px-5 py-3 text-sm text-muted-foreground">
          {page === "loading" && <span role="status">{labels.loading}</span>}
          {page === "unreadable" && hasFailed && <span role="alert">{labels.failed}</span>}
          <a
            href={url}
            target="_blank"
            rel="noreferrer"
            className="ms-auto rounded-xs underline outline-ring focus-visible:outline-2"
          >
            {labels.openInTab}
          </a>
        </p>
      )}
    </>
  );
}

/** Asks for a same-origin URL's headers, to tell a page that cannot be shown from one of another origin. */
async function failsToLoad(url: string): Promise<boolean> {
  try {
    const { status, headers } = await fetch(url, { method: "HEAD", mode: "no-cors" });
    const isDenied = /deny/i.test(headers.get("X-Frame-Options") ?? "");
    const policy = headers.get("Content-Security-Policy") ?? "";
    const hasAncestorsRule = /frame-ancestors(?![^;]*('self'|\*))/.test(policy);
    // 405 says only that the server has no HEAD.
    return isDenied || hasAncestorsRule || (status >= 400 && status !== 405);
  } catch {
    // A `connect-src` policy can block a redirect that the iframe was free to follow.
    const unfollowed = await fetch(url, { method: "HEAD", redirect: "manual" }).catch(() => null);
    return unfollowed?.type !== "opaqueredirect";
  }
}

/** Parses as the browser will, so that `JAVAscript:` or a hidden tab character cannot slip by. */
function parseWebUrl(url: string): URL | null {
  try {
    const isWeb = /^https?:$/.test(new URL(url, "https://relative.invalid").protocol);
    return isWeb ? new URL(url, document.baseURI) : null;
  } catch {
    return null;
  }
}
