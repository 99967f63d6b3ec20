"use client";

import { useEffect, useState, type ReactNode } from "react";
import { useIsHydrated } from "../../lib/hookboard/browser-state";
import { useStableCallback } from "../use-stable-callback";
import { listenForPanelClose } from "./close-message";

interface PanelFrameProps {
  url: string;
  title: string;
  onClose: () => void;
}

/** The page inside a panel, with a loading state. It may close the panel by message. */
export function PanelFrame({ url, title, onClose }: PanelFrameProps): ReactNode {
  const [frame, setFrame] = useState<HTMLIFrameElement | null>(null);
  const [isLoaded, setIsLoaded] = useState(false);
  // A frame in the server's HTML could finish loading before React listens for it.
  const isHydrated = useIsHydrated();
  const close = useStableCallback(onClose);

  useEffect(() => (frame ? listenForPanelClose(close, frame) : undefined), [frame, close]);

  if (!isWebUrl(url)) {
    return (
      <p role="alert" className="p-5 text-sm wrap-anywhere text-destructive">
        A panel opens only http(s) or relative URLs, and “{url}” is neither.
      </p>
    );
  }
  return (
    <div className="relative min-h-0 flex-1">
      {isHydrated && (
        <iframe
          ref={setFrame}
          src={url}
          title={title}
          onLoad={() => setIsLoaded(true)}
          className="size-full border-0"
        />
      )}
      {!isLoaded && (
        <p
          role="status"
          className="absolute inset-0 grid place-items-center bg-background text-sm text-muted-foreground"
        >
          Loading…
        </p>
      )}
    </div>
  );
}

/** Parses as the browser will, so that `JAVAscript:` or a hidden tab character cannot slip by. */
function isWebUrl(url: string): boolean {
  try {
    return /^https?:$/.test(new URL(url, "https://relative.invalid").protocol);
  } catch {
    return false;
  }
}
