import { usePanel } from "@/hooks/use-panel";

/** A button, and the panel that it opens. */
export function Drawer({ name, hidesOpener = false, ...props }) {
  const { Panel, panelProps, isOpen, openPanel } = usePanel({ onClose: () => {} });
  return (
    <div>
      {!(hidesOpener && isOpen) && (
        <button type="button" onClick={openPanel}>
          Open {name}
        </button>
      )}
      <Panel {...panelProps} title={name} {...props} />
    </div>
  );
}
