"use client";

import { useState, type ReactNode } from "react";
import { useStableComponent } from "@/hooks/use-stable-component";

// With `useCallback` and `[text]` in its place, the input would lose focus after each key.
function useNameField(): { text: string; NameField: (props: { label: string }) => ReactNode } {
  const [text, setText] = useState("");
  const NameField = useStableComponent(({ label }: { label: string }) => (
    <label>
      {label}
      <input value={text} onChange={(event) => setText(event.target.value)} />
    </label>
  ));
  return { text, NameField };
}

export default function Greeting(): ReactNode {
  const { text, NameField } = useNameField();
  return (
    <>
      <NameField label="Your name" />
      <p>{`Hello, ${text || "stranger"}.`}</p>
    </>
  );
}
