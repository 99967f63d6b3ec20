import { cacheLife } from "next/cache";
import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import { getSource } from "../registry/sources";
import { CodeBlock } from "./code-block";
import { diffVersions, type DiffLine } from "./trap-diff";

const TINTS: Partial<Record<DiffLine["mark"], string>> = {
  "-": "bg-destructive/8",
  "+": "bg-success/8",
};

/** The lines in which two files differ. */
export async function Difference({
  wrong,
  right,
}: {
  wrong: string;
  right: string;
}): Promise<ReactNode> {
  // The diff library reads the clock, which a prerender allows only inside a cache.
  "use cache";
  cacheLife("max");
  return (
    <CodeBlock
      name="The lines that differ"
      caption="The lines that differ: − is wrong, + is right"
      canCopy={false}
    >
      <code className="block min-w-full max-md:w-fit">
        {diffVersions(getSource(wrong), getSource(right)).map(({ mark, html }, index) => (
          <span
            key={index}
            className={cx("block px-4", TINTS[mark])}
            dangerouslySetInnerHTML={{ __html: `${mark} ${html}` }}
          />
        ))}
      </code>
    </CodeBlock>
  );
}
