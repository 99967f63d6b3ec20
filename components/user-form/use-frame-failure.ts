import { useState, type ComponentProps } from "react";
import { useInterval } from "@/hooks/use-interval";

/** Only Chromium reports an iframe that fails to load. This is how long the others get. */
const LOAD_MS = 30_000;
/** The `load` event waits for every script, so the form has only to start after it. */
const START_MS = 5000;

interface FrameFailure {
  hasFailed: boolean;
  retry: () => void;
  /** Pass it to the Panel. */
  frameProps: Pick<ComponentProps<"iframe">, "onLoad">;
}

interface Attempt {
  contentKey: number;
  /** The iframe's document, once it has loaded. It is null for a browser's error page. */
  page?: Document | null;
  hasEnded?: boolean;
  hasFailed?: boolean;
}

/** Notices when the edit panel's iframe gets no page, another page, or a form that never starts. */
export function useFrameFailure(panel: { isOpen: boolean; contentKey: number }): FrameFailure {
  const { isOpen, contentKey } = panel;
  const [last, setAttempt] = useState<Attempt>({ contentKey });
  const attempt = last.contentKey === contentKey ? last : { contentKey };

  function getWait({ page }: Attempt): number {
    if (page === undefined) return navigator.onLine ? LOAD_MS : 1;
    return page?.querySelector("[data-edit-page]") ? START_MS : 1;
  }
  function judge(): void {
    const hasFailed = !attempt.page?.querySelector("[data-editor-started]");
    setAttempt({ contentKey, hasEnded: true, hasFailed });
  }
  useInterval(judge, isOpen && !attempt.hasEnded ? getWait(attempt) : null, contentKey);

  return {
    hasFailed: attempt.hasFailed ?? false,
    retry: () => setAttempt({ contentKey }),
    frameProps: {
      onLoad: ({ currentTarget }) =>
        setAttempt({ contentKey, page: currentTarget.contentDocument }),
    },
  };
}
