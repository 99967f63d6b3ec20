"use client";

import type { ReactNode } from "react";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { INSTALL_WAYS, installCommand } from "@/reference/registry/install-command";
import { CodeBlock } from "./code-block";

/** The commands that copy an item into another app, from whichever origin serves this page. */
export function InstallCommand({ item }: { item: string }): ReactNode {
  const origin = useIsHydrated() ? window.location.origin : "<origin>";
  return INSTALL_WAYS.map(({ folder, sentence }) => (
    <CodeBlock
      key={folder}
      name={folder === "r" ? `the command to install ${item}` : `the shadcn command for ${item}`}
      caption={
        <span className="py-1.5">
          <strong className="font-semibold">{`Install ${item}. `}</strong>
          <span>{sentence}</span>
        </span>
      }
    >
      <code className="px-4">{installCommand(origin, item, folder)}</code>
    </CodeBlock>
  ));
}
