export { forwardEscapeToPanel, listenForPanelClose, triggerPanelClose } from "./close-message";
export type { PanelProps, PanelSize } from "./panel";
export { Panel, usePanel, type PanelOptions, type PanelResult } from "./use-panel";
