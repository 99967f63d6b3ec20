import { Code } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Counts } from "@/components/xray/probe";
import { WIDGETS, type WidgetId } from "@/components/xray/widgets";

export interface Reading extends Counts {
  id: WidgetId;
  hook: string;
  isInHeader: boolean;
}

interface OutlineProps extends Reading {
  onShowSource: (id: WidgetId) => void;
}

const CONTROL = "underline underline-offset-2 -outline-offset-2 outline-primary-foreground";
// Over the header, and out of the way of its open popovers.
const IN_HEADER =
  "fixed z-20 [:root:has(header_[role=dialog])_&]:invisible [@media(height<30rem)]:absolute";

/** When a label is too long, its parts go in this order, and then its links, from the last. */
const RANKS = { counts: 3, hook: 2, source: 1 };

/** One widget's outline and label. `arrange` places both, and shortens the label by `data-rank`. */
export function Outline(props: OutlineProps): ReactNode {
  const { id, hook, isInHeader, onShowSource } = props;
  const { name, patterns } = WIDGETS[id];
  return (
    <div
      role="group"
      aria-label={`X-ray of ${name}`}
      data-xray-for={id}
      className={`inset-x-0 top-0 ${isInHeader ? IN_HEADER : "absolute z-10"}`}
    >
      <div className="absolute top-0 left-0 border-[1.5px] border-dashed border-primary" />
      <p className="pointer-events-auto absolute top-0 left-0 flex h-6 w-max items-center gap-x-1.5 rounded-md bg-primary px-1.5 leading-6 whitespace-nowrap text-primary-foreground shadow-sm forced-colors:outline">
        <code data-rank={RANKS.hook} className="font-semibold">
          {hook}
        </code>
        {patterns.map((slug, index) => (
          <Link
            key={slug}
            href={`/patterns/${slug}`}
            prefetch={false}
            data-rank={index - patterns.length}
            className={CONTROL}
          >
            {slug}
          </Link>
        ))}
        <button
          type="button"
          aria-label={`Source of ${name}`}
          aria-haspopup="dialog"
          onClick={() => onShowSource(id)}
          className={`-mx-1.5 flex h-6 items-center gap-0.5 px-1.5 ${CONTROL}`}
        >
          <span data-rank={RANKS.source} className="peer">
            Source
          </span>
          <Code className="hidden size-3 peer-[[hidden]]:block" />
        </button>
        <span data-rank={RANKS.counts} className="tabular-nums">
          {describeCounts(props)}
        </span>
      </p>
    </div>
  );
}

/** For example, "3 commits · 1 mount". */
export function describeCounts({ commits, mounts }: Counts): string {
  return `${plural(commits, "commit")} · ${plural(mounts, "mount")}`;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
