"use client";

import { useState, type ReactNode } from "react";
import { useBulkSelection } from "@/hooks/use-bulk-selection";

// Each folder has 500 messages, and only the first three are loaded.
const TOTAL = 500;

export default function Mail(): ReactNode {
  const [folder, setFolder] = useState("Inbox");
  const messages = [1, 2, 3].map((number) => `${folder} ${number}`);
  const { selection, count, selectAllMatching, getItemProps, getAllProps } = useBulkSelection(
    messages,
    (message) => message,
    { scope: folder, total: TOTAL },
  );

  return (
    <>
      <label>
        <input {...getAllProps()} /> This page
      </label>
      {messages.map((message) => (
        <label key={message}>
          <input {...getItemProps(message)} /> {message}
        </label>
      ))}
      <section>
        <button onClick={selectAllMatching}>{`Select all ${TOTAL}`}</button>
        <button onClick={() => setFolder(folder === "Inbox" ? "Spam" : "Inbox")}>
          Switch folder
        </button>
      </section>
      <p role="status">{`${count} selected: ${selection.type} [${selection.items.join(", ")}]`}</p>
    </>
  );
}
