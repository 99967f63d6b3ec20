"use client";

import type { ReactNode } from "react";
import { useSolvedCount } from "./progress";

/** A check mark once all of these traps are solved, and a count while only some are. */
export function SolvedMark({ trapIds }: { trapIds: string[] }): ReactNode {
  const solved = useSolvedCount(trapIds);
  if (solved === 0) return null;
  const isAll = solved === trapIds.length;
  return (
    <span
      role="img"
      aria-label={isAll ? "Solved" : `${solved} of ${trapIds.length} solved`}
      title={isAll ? "Solved" : "Partly solved"}
      className="text-xs font-semibold text-success"
    >
      {isAll ? "✓" : `${solved}/${trapIds.length}`}
    </span>
  );
}
