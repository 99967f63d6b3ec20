import { useState, type ReactNode } from "react";
import { Panel } from "@/hooks/use-panel";

export default function Help(): ReactNode {
  // The same state and wiring, wherever a panel is used.
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <button onClick={() => setIsOpen(true)}>Help</button>
      <Panel
        isOpen={isOpen}
        onDismiss={() => setIsOpen(false)}
        title="Help"
      >
        Press Escape to close.
      </Panel>
    </>
  );
}
