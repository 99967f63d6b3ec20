import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { TableResult } from "@/hooks/use-table";
import type { User } from "@/lib/user";
import type { SortKey } from "@/lib/user-table";
import { COLUMNS } from "./columns";

/** Sorts by any column while the card is too narrow to show every header. It takes `sorting` too. */
export function SortControl({ sortKey, sortDir, onSort }: TableResult<User>["sorting"]): ReactNode {
  const isAscending = sortDir === "asc";
  return (
    <div className="flex min-w-0 flex-1 gap-0.5 @xl:w-38 @xl:flex-none @5xl:hidden">
      <select
        aria-label="Sort by"
        value={sortKey ?? ""}
        onChange={({ target }) => onSort(target.value as SortKey)}
        className="min-w-0 flex-1"
      >
        <option value="" disabled>
          Sort…
        </option>
        {COLUMNS.map(({ key, label }) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      {sortKey && (
        <Button
          variant="icon"
          aria-label={isAscending ? "Sort descending" : "Sort ascending"}
          onClick={() => onSort(sortKey)}
        >
          {isAscending ? <ArrowUp /> : <ArrowDown />}
        </Button>
      )}
    </div>
  );
}
