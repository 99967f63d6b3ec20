import type { ReactNode } from "react";
import { cx } from "../../../lib/hookboard/cx";

const TONES = {
  plain: "border-border text-foreground/70",
  strong: "border-transparent bg-primary/10 text-primary",
  error: "border-destructive/40 text-destructive",
};

interface BadgeProps {
  tone?: keyof typeof TONES;
  children: string;
}

/** A row's status, in a word or two. */
export function Badge({ tone = "plain", children }: BadgeProps): ReactNode {
  const shape = "shrink-0 rounded-full border px-2 py-0.5 text-xs font-medium whitespace-nowrap";
  return <span className={cx(shape, TONES[tone])}>{children}</span>;
}
