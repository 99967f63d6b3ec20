"use client";

import type { ReactNode } from "react";
import { useIsHydrated } from "@/lib/hookboard/browser-state";
import { INSTALL_TESTS, INSTALL_WAYS, installCommand } from "@/reference/registry/install-command";
import { CodeBlock } from "./code-block";

/** The commands that copy an item into another app, or `only` the one for that folder. */
export function InstallCommand({ item, only }: { item: string; only?: string }): ReactNode {
  return INSTALL_WAYS.filter(({ folder }) => !only || folder === only).map((way) => (
    <Command
      key={way.folder}
      {...way}
      item={item}
      lead={`Install ${item}.`}
      name={
        way.folder === "r" ? `the command to install ${item}` : `the shadcn command for ${item}`
      }
    />
  ));
}

/** The command that copies an item's unit tests. */
export function InstallTestsCommand({ item }: { item: string }): ReactNode {
  const name = `the command for the tests of ${item}`;
  return <Command {...INSTALL_TESTS} item={item} lead="Optional." name={name} />;
}

/** The command that copies the ESLint plugin. */
export function InstallLintCommand(): ReactNode {
  return (
    <Command
      item="eslint-hookboard"
      folder="r"
      name="the command to install the ESLint rule"
      lead="Install the rule."
      sentence="It adds one file to your project’s root."
    />
  );
}

type CommandProps = Record<"item" | "folder" | "name" | "lead" | "sentence", string>;

function Command({ item, folder, name, lead, sentence }: CommandProps): ReactNode {
  const origin = useIsHydrated() ? window.location.origin : "<origin>";
  return (
    <CodeBlock
      name={name}
      caption={
        <span className="py-1.5">
          <strong className="font-semibold">{`${lead} `}</strong>
          <span>{sentence}</span>
        </span>
      }
    >
      <code className="px-4">{installCommand(origin, item, folder)}</code>
    </CodeBlock>
  );
}
