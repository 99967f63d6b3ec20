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

  function remove(): void {
    void confirm({
      title: "Delete this order?",
      confirmLabel: "Delete",
      async onConfirm() {
        await deleteOrder(isOffline);
        // Report success here. The answer is also true after a redirect, as to a sign-in page.
        setCount((previous) => previous + 1);
      },
    });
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
