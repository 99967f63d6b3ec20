"use client";

import { useState, type ReactNode } from "react";
import { ConfirmProvider, useConfirm } from "@/hooks/use-confirm";

// This stands in for your request.
async function deleteOrder(isOffline: boolean): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (isOffline) throw new Error("The server could not be reached.");
}

function DeleteButton(): ReactNode {
  const confirm = useConfirm();
  const [count, setCount] = useState(0);
  const [isOffline, setIsOffline] = useState(false);

  async function remove(): Promise<void> {
    const isConfirmed = await confirm({
      title: "Delete this order?",
      confirmLabel: "Delete",
      onConfirm: () => deleteOrder(isOffline),
    });
    if (isConfirmed) setCount((previous) => previous + 1);
  }

  return (
    <>
      <button onClick={remove}>{`Delete an order (${count} so far)`}</button>
      <label>
        <input type="checkbox" onChange={(event) => setIsOffline(event.target.checked)} />
        Make the request fail
      </label>
    </>
  );
}

export default function App(): ReactNode {
  return (
    <ConfirmProvider>
      <DeleteButton />
    </ConfirmProvider>
  );
}
