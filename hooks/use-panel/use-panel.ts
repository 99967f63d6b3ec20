"use client";

import { useRef, useState } from "react";
import { useStableCallback } from "../use-stable-callback";
import { PanelDialog, type PanelSize } from "./panel";

export interface PanelOptions {
  startOpen?: boolean;
  /** Default "medium". */
  size?: PanelSize;
  /** Called once each time an open panel closes, whatever closed it. */
  onClose?: () => void;
}

export interface PanelResult {
  /** The same module-level component on every render, so what it holds is never remounted. */
  Panel: typeof PanelDialog;
  panelProps: { isOpen: boolean; onDismiss: () => void; size: PanelSize };
  isOpen: boolean;
  openPanel: () => void;
  closePanel: () => void;
}

/**
 * The state of a drawer at the right edge, the component that draws it, and the props that join
 * the two.
 *
 * @example
 * const { Panel, panelProps, openPanel } = usePanel({ size: "small" });
 * <button onClick={openPanel}>Details</button>
 * <Panel {...panelProps} title="Details">…</Panel>
 */
export function usePanel(options: PanelOptions = {}): PanelResult {
  const { startOpen = false, size = "medium", onClose } = options;
  const [isOpen, setIsOpen] = useState(startOpen);
  // State lags until the next render. This does not, so closing twice in a row reports one close.
  const isOpenNow = useRef(startOpen);

  const openPanel = useStableCallback((): void => {
    isOpenNow.current = true;
    setIsOpen(true);
  });
  const closePanel = useStableCallback((): void => {
    if (!isOpenNow.current) return;
    isOpenNow.current = false;
    setIsOpen(false);
    onClose?.();
  });

  const panelProps = { isOpen, onDismiss: closePanel, size };
  return { Panel: PanelDialog, panelProps, isOpen, openPanel, closePanel };
}

/** The drawer by itself, carrying its hook as `Panel.usePanel`. */
export const Panel = Object.assign(PanelDialog, { usePanel });
