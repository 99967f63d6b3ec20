/** The words that a panel shows or announces. */
export interface PanelLabels {
  /** The Close button's name. Default "Close". */
  close: string;
  /** The name of a panel that has no title. Default "Panel". */
  panel: string;
  /** Under a frame that is still loading. Default "Loading…". */
  loading: string;
  /** The link beside it. Default "Open in a new tab". */
  openInTab: string;
  /** The browser's question about a frame's unsaved work. Default: "Discard your unsaved changes?". */
  discard: string;
  /** In place of a frame whose `url` is neither http(s) nor relative. */
  invalidUrl: (url: string) => string;
}

export const PANEL_LABELS: PanelLabels = {
  close: "Close",
  panel: "Panel",
  loading: "Loading…",
  openInTab: "Open in a new tab",
  discard: "Discard your unsaved changes?",
  invalidUrl: (url) => `A panel opens only http(s) or relative URLs, and “${url}” is neither.`,
};
