import type { ReactNode } from "react";
import { Highlighted } from "./code-area";
import { CodeBlock } from "./code-block";
import { fileName } from "./file-name";

export interface SourceBlockProps {
  /** From the project's root. */
  path: string;
  label?: string;
  canCopy?: boolean;
}

/** A file's highlighted lines, under its name. */
export function SourceBlock({
  path,
  lines,
  label,
  canCopy,
}: SourceBlockProps & { lines: string[] }): ReactNode {
  const caption = (
    <>
      {label && <strong className="mr-2 font-semibold">{label}</strong>}
      <span title={path} className="font-mono text-muted-foreground">
        {fileName(path)}
      </span>
    </>
  );
  return (
    <CodeBlock name={path} caption={caption} canCopy={canCopy}>
      <Highlighted lines={lines} />
    </CodeBlock>
  );
}
