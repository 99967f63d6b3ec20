"use client";

import { useState, type ReactNode } from "react";
import { usePanelState } from "@/hooks/use-panel-state";

export default function Rename(): ReactNode {
  const [name, setName] = useState("report.pdf");
  const { isOpen, data, contentKey, openWith, finish, dismiss } = usePanelState<string, string>();

  async function rename(): Promise<void> {
    const newName = await openWith(name);
    if (newName) setName(newName);
  }

  // This form stands in for your dialog. With a library, write <Dialog {...dialogProps}>.
  return (
    <>
      <button onClick={rename}>{`Rename ${name}`}</button>
      {isOpen && (
        <form key={contentKey} action={(fields) => finish(String(fields.get("name")))}>
          <input name="name" aria-label="New name" defaultValue={data} autoFocus />
          <button>Save</button>
          <button type="button" onClick={dismiss}>
            Cancel
          </button>
        </form>
      )}
    </>
  );
}
