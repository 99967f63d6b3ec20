import type { ReactNode } from "react";
import { Bone, Skeleton } from "@/components/ui/skeleton";

/** The height of this many rows, at the current density. */
export function heightOfRows(rows: number): string {
  return `calc(${rows} * (2rem + 1px + 2 * var(--table-cell-y)))`;
}

/** Rows that have not arrived yet. */
export function RowsSkeleton({ rows }: { rows: number }): ReactNode {
  return (
    <Skeleton label="Loading users">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} style={{ height: heightOfRows(1) }} className="flex items-center gap-2.5">
          <Bone className="size-7 rounded-full!" />
          <Bone className="h-4 flex-1" />
        </div>
      ))}
    </Skeleton>
  );
}

/** The whole table with its controls, for the prerendered shell. */
export function UsersSkeleton({ rows }: { rows: number }): ReactNode {
  return (
    <div className="@container">
      <Bone className="h-18 @xl:h-8" />
      <div className="mt-2 h-9 border-b" />
      <RowsSkeleton rows={rows} />
      <Bone className="mt-3 h-17 @lg:h-8" />
    </div>
  );
}
