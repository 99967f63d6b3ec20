import { useState, type ReactNode } from "react";
import { useAskToDiscard } from "@/components/drafts/use-ask-to-discard";
import { Button } from "@/components/ui/button";
import { usePanel } from "@/hooks/use-panel";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { PANEL_DRAFT } from "@/lib/drafts";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

export default function PanelDemo(): ReactNode {
  const [content, contentControl] = useChoice("Content", ["children", "url"]);
  const [isLightDismiss, dismissControl] = useChoice("isLightDismiss", [true, false]);
  const [closes, setCloses] = useState(0);
  const askToDiscard = useAskToDiscard();

  const { RadioButtons, props, selectedOption } = useRadioButtons({
    label: "size",
    options: ["small", "medium", "large", { value: 280, label: "280 px" }],
  });
  const { Panel, panelProps, isOpen, openPanel } = usePanel({
    size: selectedOption,
    canClose: ({ signal }) =>
      content === "children" || askToDiscard(`${PANEL_DRAFT}user-7`, signal),
    onClose: () => setCloses(closes + 1),
  });

  return (
    <Demo
      controls={[contentControl, dismissControl]}
      state={{ selectedOption, isOpen, "onClose calls": closes }}
    >
      <RadioButtons {...props} />
      <Button variant="primary" className="w-fit" onClick={openPanel}>
        Open the panel
      </Button>
      <Panel
        {...panelProps}
        title="A panel"
        isLightDismiss={isLightDismiss}
        url={content === "url" ? "/embed/users/user-7" : undefined}
      >
        Close it, and focus goes back to the button that opened it.
      </Panel>
    </Demo>
  );
}
