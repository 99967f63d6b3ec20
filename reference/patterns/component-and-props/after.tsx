import type { ReactNode } from "react";
import { usePanel } from "@/hooks/use-panel";

export default function Help(): ReactNode {
  const { Panel, panelProps, openPanel } = usePanel();
  return (
    <>
      <button onClick={openPanel}>Help</button>
      <Panel {...panelProps} title="Help">
        Press Escape to close.
      </Panel>
    </>
  );
}
