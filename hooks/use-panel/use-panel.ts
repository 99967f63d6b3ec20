"use client";

import { useEffect, useInsertionEffect, useRef, useState } from "react";
import { useStableCallback } from "../use-stable-callback";
import { createCloseGuard, type CanClose, type ContentReport } from "./close-guard";
import { PanelDialog, type PanelSize } from "./panel";

export interface PanelOptions {
  /** Whether it is open from the first render. Default false. */
  startOpen?: boolean;
  /** A named width, or a number of pixels. Default "medium". */
  size?: PanelSize;
  /** Called once each time an open panel closes, whatever closed it. */
  onClose?: () => void;
  /**
   * Asked on Escape, the backdrop and Close; false keeps it open. Default: yes, but for a framed
   * page with unsaved work, about which the browser asks.
   */
  canClose?: CanClose;
}

export interface PanelResult<Data = unknown, Result = unknown> {
  /** The same module-level component on every render, so what it holds is never remounted. */
  Panel: typeof PanelDialog;
  /** Spread it on `Panel`. Its `onDismiss` asks `canClose`, and suits a Cancel button that should. */
  panelProps: {
    isOpen: boolean;
    size: PanelSize;
    onDismiss: () => void;
    onReport: (report: ContentReport) => void;
    contentKey: number;
  };
  /** Whether it is open. */
  isOpen: boolean;
  /** What `openWith` was given, until it closes. */
  data: Data | undefined;
  /** Opens it. It ignores its arguments, so it can be an `onClick`. */
  openPanel: () => void;
  /** Opens it afresh. Resolves with what `closeWith` is given, and else with undefined. */
  openWith: (data: Data) => Promise<Result | undefined>;
  /** Closes it, without asking `canClose`. It ignores its arguments. */
  closePanel: () => void;
  /** Closes it, without asking `canClose`, and answers `openWith`. */
  closeWith: (result: Result) => void;
}

const askBrowser: CanClose = ({ status, question }) =>
  status === "clean" || window.confirm(question);

/**
 * The state of a drawer at the page's edge, the component that draws it, and the props that join
 * the two.
 *
 * @example
 * const { Panel, panelProps, openPanel } = usePanel({ size: "small" });
 * <button onClick={openPanel}>Details</button>
 * <Panel {...panelProps} title="Details">…</Panel>
 */
export function usePanel<Data = unknown, Result = unknown>({
  startOpen = false,
  size = "medium",
  onClose,
  canClose = askBrowser,
}: PanelOptions = {}): PanelResult<Data, Result> {
  const [view, setView] = useState<{ isOpen: boolean; data?: Data; contentKey: number }>({
    isOpen: startOpen,
    contentKey: 0,
  });
  const [guard] = useState(createCloseGuard);
  // Set while it is open. Unlike state it does not lag, so closing twice reports one close.
  const answer = useRef<((result?: Result) => void) | null>(startOpen ? () => {} : null);
  const isMounted = useRef(true);

  const openWith = useStableCallback((data?: Data): Promise<Result | undefined> => {
    if (!isMounted.current) return Promise.resolve(undefined);
    answer.current?.();
    guard.reset();
    setView(({ contentKey }) => ({ isOpen: true, data, contentKey: contentKey + 1 }));
    return new Promise((resolve) => (answer.current = resolve));
  });
  const closeWith = useStableCallback((result?: unknown): void => {
    if (!answer.current) return;
    answer.current(result as Result);
    answer.current = null;
    guard.reset();
    setView(({ contentKey }) => ({ isOpen: false, contentKey }));
    onClose?.();
  });
  const openPanel = useStableCallback(() => void (answer.current ?? openWith()));
  const closePanel = useStableCallback(() => closeWith());
  const ask = useStableCallback(canClose);
  const onDismiss = useStableCallback(() => void (answer.current && guard.dismiss(ask, closeWith)));

  // A page that a router hides takes its question along, but keeps its panel and its promise:
  // insertion effects are cleaned up on a true unmount only.
  useEffect(() => guard.withdraw, [guard]);
  useInsertionEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      answer.current?.();
    };
  }, []);

  const { isOpen, data, contentKey } = view;
  const panelProps = { isOpen, size, onDismiss, onReport: guard.report, contentKey };
  return {
    Panel: PanelDialog,
    panelProps,
    isOpen,
    data,
    openPanel,
    openWith,
    closePanel,
    closeWith,
  };
}

/** The drawer by itself, carrying its hook as `Panel.usePanel`. */
export const Panel = Object.assign(PanelDialog, { usePanel });
