import type { ReactNode } from "react";
import { getSource } from "@/reference/registry/sources";
import { CodeBlock } from "./code-block";

interface SourceViewProps {
  /** From the project's root. */
  path: string;
  label?: string;
  canCopy?: boolean;
}

/** A whole file from the repository, highlighted, with its path. */
export function SourceView({ path, label, canCopy }: SourceViewProps): ReactNode {
  const html = `${getSource(path).lines.join("\n")}\n`;
  const caption = (
    <>
      {label && <strong className="mr-2 font-semibold">{label}</strong>}
      <span className="font-mono text-muted-foreground">{path}</span>
    </>
  );
  return (
    <CodeBlock name={path} caption={caption} canCopy={canCopy}>
      <code className="block w-fit px-4" dangerouslySetInnerHTML={{ __html: html }} />
    </CodeBlock>
  );
}

/** Folds source away until it is asked for. */
export function Fold({
  summary,
  open,
  children,
}: {
  summary: string;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <details open={open}>
      <summary className="w-fit rounded-sm py-1 font-medium">{summary}</summary>
      <div className="mt-2 grid grid-cols-1 gap-3">{children}</div>
    </details>
  );
}
