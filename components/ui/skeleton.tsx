import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";

/** A gray shape that stands in for content of the same size. */
export function Bone({ className }: { className: string }): ReactNode {
  return (
    <span
      className={cx("block max-w-full rounded-md bg-muted motion-safe:animate-pulse", className)}
    />
  );
}

interface SkeletonProps {
  /** What a screen reader hears in place of the shapes. */
  label: string;
  className?: string;
  children: ReactNode;
}

/** A group of Bones. */
export function Skeleton({ label, className, children }: SkeletonProps): ReactNode {
  return (
    <div role="status" data-slot="skeleton" className={className}>
      {children}
      <span className="sr-only">{label}</span>
    </div>
  );
}
