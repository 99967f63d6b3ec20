// Another fix, for the suites: the check must pass any that works.

import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Question } from "./question";

export function useAsk(): { ask: () => Promise<boolean>; dialog: ReactNode } {
  const [open, setOpen] = useState<{ resolve: (isYes: boolean) => void } | null>(null);
  const ask = (): Promise<boolean> =>
    new Promise<boolean>((resolve) => setOpen({ resolve })).finally(() => setOpen(null));

  const dialog = open && <Question onAnswer={open.resolve} onEscape={() => open.resolve(false)} />;
  return { ask, dialog };
}

export default function File(): ReactNode {
  const { ask, dialog } = useAsk();
  const [status, setStatus] = useState("The file is here.");

  async function remove(): Promise<void> {
    setStatus("Waiting for an answer…");
    setStatus((await ask()) ? "Deleted." : "Kept.");
  }

  return (
    <>
      <Button onClick={remove}>Delete the file</Button>
      <p role="status">{status}</p>
      {dialog}
    </>
  );
}
