export type { CanClose, CloseRequest } from "./content-status";
export {
  forwardEscapeToPanel,
  listenForPanelClose,
  reportPanelStatus,
  requestPanelClose,
  triggerPanelClose,
  type ContentStatus,
} from "./close-message";
export type { PanelLabels, PanelProps, PanelSize } from "./panel";
export { Panel, usePanel, type PanelOptions, type PanelResult } from "./use-panel";
