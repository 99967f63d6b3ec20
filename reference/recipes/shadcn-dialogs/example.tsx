"use client";

import { useState, type ReactNode } from "react";
import { ConfirmStateProvider, useConfirm } from "@/hooks/use-confirm-state";
import { usePanelState } from "@/hooks/use-panel-state";
import { createFlakyRequest } from "../../patterns/flaky-request";
import { ConfirmDialog } from "./confirm-dialog";
import { Sheet, SheetClose, SheetContent, SheetDescription, SheetTitle } from "./ui";
import { useReturnFocus } from "./use-return-focus";

function Patients(): ReactNode {
  const [names, setNames] = useState(["Ana Silva", "Bo Chen"]);
  const [draft, setDraft] = useState("");
  const confirm = useConfirm();
  const focusProps = useReturnFocus();

  // One sheet serves every row.
  const sheet = usePanelState<string, string>({
    canClose: ({ signal }): boolean | Promise<boolean> =>
      draft === sheet.data ||
      confirm({ title: "Discard your changes?", confirmLabel: "Discard", signal }),
  });

  async function edit(name: string, index: number): Promise<void> {
    setDraft(name);
    const saved = await sheet.openWith(name);
    if (saved) setNames((all) => all.map((each, at) => (at === index ? saved : each)));
  }

  async function remove(index: number): Promise<void> {
    const isRemoved = await confirm({
      title: `Remove ${names[index]}?`,
      confirmLabel: "Remove",
      onConfirm: createFlakyRequest(),
    });
    if (isRemoved) setNames((all) => all.filter((_, at) => at !== index));
  }

  return (
    <>
      {names.map((name, index) => (
        <section key={index}>
          <button onClick={() => edit(name, index)}>{`Edit ${name}`}</button>
          <button onClick={() => remove(index)}>{`Remove ${name}`}</button>
        </section>
      ))}
      <Sheet {...sheet.dialogProps}>
        <SheetContent {...focusProps}>
          <SheetTitle>{sheet.data}</SheetTitle>
          <SheetDescription>Change the name, then try to close this.</SheetDescription>
          <form action={() => sheet.finish(draft)}>
            <input
              aria-label="Name"
              autoFocus
              required
              value={draft}
              onChange={(e) => setDraft(e.target.value)}
            />
            <button>Save</button>
            <SheetClose>Close</SheetClose>
          </form>
        </SheetContent>
      </Sheet>
    </>
  );
}

export default function App(): ReactNode {
  return (
    <ConfirmStateProvider>
      <Patients />
      <ConfirmDialog />
    </ConfirmStateProvider>
  );
}
