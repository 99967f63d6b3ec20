import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { usePageConfirm } from "@/hooks/page-confirm/use-page-confirm";
import { usePanel } from "@/hooks/use-panel";
import { createFlakyRequest } from "../flaky-request";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

const DRINKS = ["Coffee", "Green tea", "Cocoa"];

export default function AwaitedDemo(): ReactNode {
  const [confirmLabel, labelControl] = useChoice("confirmLabel", ["Order it", undefined]);
  const [action, actionControl] = useChoice("onConfirm", [undefined, "Fails once"]);
  const [steps, setSteps] = useState<Record<string, unknown>>({ awaiting: null });
  const confirm = usePageConfirm();
  const { Panel, panelProps, data, openWith, closeWith } = usePanel<string[], string>({
    size: "small",
  });

  async function order(): Promise<void> {
    setSteps({ awaiting: "openWith" });
    const drink = await openWith(DRINKS);
    setSteps({ awaiting: drink ? "confirm" : null, drink });
    if (!drink) return;
    const isOrdered = await confirm({
      title: `${drink}, then?`,
      confirmLabel,
      onConfirm: action ? createFlakyRequest() : undefined,
    });
    setSteps({ awaiting: null, drink, isOrdered });
  }

  return (
    <Demo
      controls={
        <>
          {labelControl}
          {actionControl}
        </>
      }
      state={steps}
    >
      <p>Two dialogs, one function. Leave either by Escape, and its promise still settles.</p>
      <Button variant="primary" className="w-fit" onClick={order}>
        Order a drink
      </Button>
      <Panel {...panelProps} title="Which drink?">
        <div className="grid gap-2">
          {data?.map((drink) => (
            <Button key={drink} onClick={() => closeWith(drink)}>
              {drink}
            </Button>
          ))}
        </div>
      </Panel>
    </Demo>
  );
}
