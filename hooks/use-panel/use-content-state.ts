import { useEffect, useInsertionEffect, useState } from "react";
import { usePanelState, type PanelState, type PanelStateOptions } from "../use-panel-state";
import { useStableCallback } from "../use-stable-callback";
import { createContentTracker, type CanClose, type ContentReport } from "./content-status";

interface ContentStateOptions extends Omit<PanelStateOptions, "canClose"> {
  canClose: CanClose;
}

interface ContentState<Data, Result> extends PanelState<Data, Result> {
  onReport: (report: ContentReport) => void;
}

/** `usePanelState`, for content that reports unsaved changes, a running save, or that it is done. */
export function useContentState<Data, Result>({
  startOpen,
  onClose,
  canClose,
  askOnSwitch,
}: ContentStateOptions): ContentState<Data, Result> {
  const [content] = useState(createContentTracker);
  useEffect(() => content.stopWaiting, [content]);

  // Each opening has new content, which has reported nothing yet.
  function forgetContent(): void {
    content.stopWaiting();
    content.report({ status: "clean" });
  }

  const state = usePanelState<Data, Result>({
    startOpen,
    askOnSwitch,
    canClose({ signal }) {
      const report = content.getReport();
      return report.status === "done" || canClose({ ...report, signal });
    },
    onClose() {
      forgetContent();
      onClose?.();
    },
  });

  const openWith = useStableCallback((data: Data) => {
    if (!askOnSwitch) forgetContent();
    return state.openWith(data);
  });
  // With `askOnSwitch`, `canClose` needs the old content's report, and may keep that content.
  const onContentGone = useStableCallback((): void => {
    if (askOnSwitch) forgetContent();
  });
  useInsertionEffect(() => onContentGone, [state.contentKey, onContentGone]);

  // Content that is done closes at once, with its result. Otherwise, let a save finish first.
  const dismiss = useStableCallback((): void => {
    const report = content.getReport();
    if (report.status === "done") state.closeWith(report.result as Result);
    else content.afterSave(state.dismiss);
  });

  return { ...state, openWith, dismiss, onReport: content.report };
}
