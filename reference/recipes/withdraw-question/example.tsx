"use client";

import { useState, type ReactNode } from "react";
import { usePageConfirm } from "@/components/ui/use-page-confirm";
import { ConfirmProvider } from "@/hooks/use-confirm";

function OrderPage({
  onAsk,
  onAnswer,
}: {
  onAsk: () => void;
  onAnswer: (isYes: boolean) => void;
}): ReactNode {
  const confirm = usePageConfirm();
  async function remove(): Promise<void> {
    onAsk();
    onAnswer(await confirm({ title: "Delete order 1042?", description: "Wait three seconds." }));
  }
  return <button onClick={remove}>Delete the order</button>;
}

// A timer stands in for the Back button: it replaces the page while the question is open.
export default function App(): ReactNode {
  const [visit, setVisit] = useState(1);
  const [answer, setAnswer] = useState<boolean>();
  const navigateSoon = (): void => void setTimeout(() => setVisit((count) => count + 1), 3000);
  return (
    <ConfirmProvider>
      <OrderPage key={visit} onAsk={navigateSoon} onAnswer={setAnswer} />
      <p role="status">{`Page ${visit}. The last answer was ${answer ?? "none"}.`}</p>
    </ConfirmProvider>
  );
}
