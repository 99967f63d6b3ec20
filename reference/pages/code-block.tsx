import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import { CODE_BOX, CodeArea } from "./code-area";
import { CopyButton } from "./copy-button";

interface CodeBlockProps {
  /** Names the block for its scroll area and its Copy button. */
  name: string;
  caption?: ReactNode;
  canCopy?: boolean;
  className?: string;
  /** A `<code>` element. */
  children: ReactNode;
}

/** Code in a captioned box. */
export function CodeBlock({
  name,
  caption,
  canCopy = true,
  className,
  children,
}: CodeBlockProps): ReactNode {
  return (
    <figure className={cx(CODE_BOX, className)}>
      {caption && (
        <figcaption className="flex min-h-10 items-center justify-between gap-2 border-b py-1 pr-1.5 pl-4 text-xs">
          <span className="min-w-0 wrap-anywhere">{caption}</span>
          {canCopy && <CopyButton what={name} />}
        </figcaption>
      )}
      <CodeArea name={name}>{children}</CodeArea>
    </figure>
  );
}
