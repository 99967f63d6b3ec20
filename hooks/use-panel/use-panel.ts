"use client";

import type { PanelState, PanelStateOptions } from "../use-panel-state";
import type { CanClose, ContentReport } from "./content-status";
import { PanelDialog, type PanelSize } from "./panel";
import { useContentState } from "./use-content-state";

export interface PanelOptions extends Pick<
  PanelStateOptions,
  "startOpen" | "onClose" | "askOnSwitch"
> {
  /** A named width, or a number of pixels. Default: "medium". */
  size?: PanelSize;
  /**
   * Called on Escape, a backdrop click and Close. Return false, or a promise of false, to keep the
   * panel open. Default: closes, but the browser asks first if an iframe has unsaved changes.
   */
  canClose?: CanClose;
}

/** What `usePanelState` returns for your own dialog, and `panelProps` takes the place of. */
type StateOnly = "data" | "contentKey" | "dismiss" | "dialogProps";
type Shared<Data, Result> = Omit<PanelState<Data, Result>, StateOnly>;

export interface PanelResult<Data = unknown, Result = unknown> extends Shared<Data, Result> {
  /** The same module-level component on every render, so its content is never remounted. */
  Panel: typeof PanelDialog;
  /** Spread it on `Panel`. Its `onDismiss` calls `canClose` first, as a Cancel button often should. */
  panelProps: {
    isOpen: boolean;
    size: PanelSize;
    onDismiss: () => void;
    onReport: (report: ContentReport) => void;
    contentKey: number;
  };
  /** The value that was passed to `openWith`. It is undefined while the panel is closed. */
  data: Data | undefined;
}

const askBrowser: CanClose = ({ status, question }) =>
  status === "clean" || window.confirm(question);

/**
 * Returns the state of a drawer, the component that renders it, and the props that connect the
 * two. It is `usePanelState` with markup, and with support for an iframe as the content.
 *
 * @example
 * const { Panel, panelProps, openPanel } = usePanel({ size: "small" });
 * <button onClick={openPanel}>Details</button>
 * <Panel {...panelProps} title="Details">…</Panel>
 */
export function usePanel<Data = unknown, Result = unknown>({
  startOpen,
  size = "medium",
  onClose,
  canClose = askBrowser,
  askOnSwitch,
}: PanelOptions = {}): PanelResult<Data, Result> {
  const state = useContentState<Data, Result>({ startOpen, onClose, canClose, askOnSwitch });
  const { isOpen, contentKey, dismiss, onReport } = state;

  // `PanelDialog` is declared once, in its own module. Everything that changes is in `panelProps`.
  return {
    Panel: PanelDialog,
    panelProps: { isOpen, size, onDismiss: dismiss, onReport, contentKey },
    isOpen,
    data: isOpen ? state.data : undefined,
    openPanel: state.openPanel,
    openWith: state.openWith,
    closePanel: state.closePanel,
    closeWith: state.closeWith,
    finish: state.finish,
  };
}

/** The drawer by itself. Its hook is also available as `Panel.usePanel`. */
export const Panel = Object.assign(PanelDialog, { usePanel });
