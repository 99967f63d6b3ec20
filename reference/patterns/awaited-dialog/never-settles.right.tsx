import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Question } from "./question";

export function useAsk(): { ask: () => Promise<boolean>; dialog: ReactNode } {
  const [open, setOpen] = useState<{ resolve: (isYes: boolean) => void } | null>(null);
  const ask = (): Promise<boolean> => new Promise((resolve) => setOpen({ resolve }));

  function answer(isYes: boolean): void {
    open?.resolve(isYes);
    setOpen(null);
  }

  const onEscape = (): void => answer(false);
  return { ask, dialog: open && <Question onAnswer={answer} onEscape={onEscape} /> };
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
