"use client";

import { useState, type MouseEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";

/** Copies the `<code>` in the `<figure>` around it, so that the text is in the page only once. */
export function CopyButton({ what }: { what: string }): ReactNode {
  const [outcome, setOutcome] = useState("");

  async function copy({ currentTarget }: MouseEvent): Promise<void> {
    const code = currentTarget.closest("figure")!.querySelector("pre code");
    if (!code) return setOutcome("Not loaded yet");
    try {
      await navigator.clipboard.writeText(code.textContent);
      setOutcome("Copied");
    } catch {
      // Plain http has no clipboard, and permission can be refused.
      getSelection()?.selectAllChildren(code);
      setOutcome("Selected: copy it by keyboard");
    }
  }

  return (
    <span className="flex shrink-0 items-center gap-1">
      <span role="status" className="text-xs text-muted-foreground">
        {outcome}
      </span>
      <Button
        variant="ghost"
        aria-label={`Copy ${what}`}
        onClick={copy}
        onBlur={() => setOutcome("")}
      >
        Copy
      </Button>
    </span>
  );
}
