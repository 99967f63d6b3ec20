"use client";

import { useState, type ReactNode } from "react";
import { usePageConfirm } from "@/hooks/page-confirm/use-page-confirm";
import { ConfirmProvider } from "@/hooks/use-confirm";

interface OrderPageProps {
  onNavigate: () => void;
  onAnswer: (isConfirmed: boolean) => void;
}

function OrderPage({ onNavigate, onAnswer }: OrderPageProps): ReactNode {
  const confirm = usePageConfirm();

  async function remove(): Promise<void> {
    // A timer stands in for the Back button: it replaces the page while the question is open.
    const timer = setTimeout(onNavigate, 3000);
    const isConfirmed = await confirm({
      title: "Delete order 1042?",
      description: "Wait three seconds.",
    });
    clearTimeout(timer);
    onAnswer(isConfirmed);
  }

  return <button onClick={remove}>Delete the order</button>;
}

export default function App(): ReactNode {
  const [visit, setVisit] = useState(1);
  const [answer, setAnswer] = useState<boolean>();
  return (
    <ConfirmProvider>
      <OrderPage key={visit} onNavigate={() => setVisit(visit + 1)} onAnswer={setAnswer} />
      <p role="status">{`Page ${visit}. The last answer was ${answer ?? "none"}.`}</p>
    </ConfirmProvider>
  );
}
