"use client";

import type { ReactNode } from "react";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { installCommand } from "@/lib/install-command";
import { CodeBlock } from "./code-block";

/** The command that copies an item into another app, from whichever origin serves this page. */
export function InstallCommand({ item }: { item: string }): ReactNode {
  const origin = useIsHydrated() ? window.location.origin : "<origin>";
  return (
    <CodeBlock
      name={`the command to install ${item}`}
      caption={<strong className="font-semibold">{`Install ${item}`}</strong>}
    >
      <code className="px-4">{installCommand(origin, item)}</code>
    </CodeBlock>
  );
}
