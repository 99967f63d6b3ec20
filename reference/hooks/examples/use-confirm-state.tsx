"use client";

import { useState, type ReactNode } from "react";
import { ConfirmStateProvider, useConfirm, useConfirmState } from "@/hooks/use-confirm-state";

// This stands in for your dialog. With a library, write <AlertDialog {...dialogProps}>.
function Question(): ReactNode {
  const { question, answer, isPending, error, dialogProps } = useConfirmState();
  if (!dialogProps.open) return null;
  return (
    <p>
      <span>{question?.title}</span> <button onClick={() => answer(false)}>No</button>{" "}
      <button onClick={() => answer(true)}>Yes</button>{" "}
      <span role="status">{isPending ? "Publishing…" : ""}</span>
      {error instanceof Error && <span role="alert">{error.message}</span>}
    </p>
  );
}

// This stands in for your request.
async function sendPost(count: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (count >= 1) throw new Error("You can publish only once a day.");
}

function PublishButton(): ReactNode {
  const confirm = useConfirm();
  const [count, setCount] = useState(0);
  async function publish(): Promise<void> {
    const isPublished = await confirm({ title: "Publish now?", onConfirm: () => sendPost(count) });
    if (isPublished) setCount((previous) => previous + 1);
  }
  return <button onClick={publish}>{`Publish (${count} so far)`}</button>;
}

export default function App(): ReactNode {
  return (
    <ConfirmStateProvider>
      <PublishButton />
      <Question />
    </ConfirmStateProvider>
  );
}
