import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useFocusElement } from "@/hooks/use-focus-element";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

export default function FocusDemo(): ReactNode {
  const [escapeDeactivates, escapeControl] = useChoice("escapeDeactivates", [true, false]);
  const [clickOutsideDeactivates, clickControl] = useChoice("clickOutsideDeactivates", [
    true,
    false,
  ]);
  const [showing, setShowing] = useState(false);
  const [focused, setFocused] = useState<string | null>(null);

  const hide = (): void => setShowing(false);
  const { bind } = useFocusElement(showing, {
    escapeDeactivates,
    clickOutsideDeactivates,
    onDeactivate: hide,
  });

  return (
    <Demo controls={[escapeControl, clickControl]} state={{ showing, focused }}>
      <div
        className="grid gap-3"
        onFocus={(event) => setFocused(event.target.textContent)}
        onBlur={() => setFocused(null)}
      >
        <Button variant="primary" className="w-fit" onClick={() => setShowing(true)}>
          Trap focus
        </Button>
        {showing && (
          <div
            {...bind}
            role="dialog"
            aria-label="Trapped"
            className="flex gap-2 rounded-lg border p-3"
          >
            <Button onClick={hide}>Keep</Button>
            <Button onClick={hide}>Discard</Button>
          </div>
        )}
      </div>
    </Demo>
  );
}
