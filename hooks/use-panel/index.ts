export type { CanClose, CloseRequest } from "./close-guard";
export {
  forwardEscapeToPanel,
  listenForPanelClose,
  reportPanelStatus,
  triggerPanelClose,
  type ContentStatus,
} from "./close-message";
export type { PanelLabels } from "./labels";
export type { PanelProps, PanelSize } from "./panel";
export { Panel, usePanel, type PanelOptions, type PanelResult } from "./use-panel";
