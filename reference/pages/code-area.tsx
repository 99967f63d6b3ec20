import type { ReactNode } from "react";

/** The look of the box around code. */
export const CODE_BOX = "flex min-w-0 flex-col overflow-hidden rounded-xl border bg-card";

/** The code itself. It scrolls by keyboard too, and is never taller than most of the window. */
export function CodeArea({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <pre
      tabIndex={0}
      role="group"
      aria-label={name}
      className="relative max-h-[max(20rem,75dvh)] flex-1 overflow-auto py-3 text-xs/5 -outline-offset-2 md:wrap-break-word md:whitespace-pre-wrap"
    >
      {children}
    </pre>
  );
}

/** Lines that the build has highlighted. */
export function Highlighted({ lines }: { lines: string[] }): ReactNode {
  const html = `${lines.join("\n")}\n`;
  return <code className="block px-4 max-md:w-fit" dangerouslySetInnerHTML={{ __html: html }} />;
}
