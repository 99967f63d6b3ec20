import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { formatCount } from "@/lib/hookboard/format-count";
import { savedUsersQuery } from "@/lib/api/queries";
import type { User } from "@/lib/user";
import { exportUsers } from "./export-users";
import type { Sort } from "./users-table-props";

interface SelectionBarProps {
  users: User[];
  sort: Sort;
  onClear: () => void;
}

/** How many are selected, and what to do with them. It is below the rows, so that none moves. */
export function SelectionBar({ users, sort, onClear }: SelectionBarProps): ReactNode {
  const { data: saved } = useQuery(savedUsersQuery);
  // A save can take a row off the screen before the selection has seen it.
  const withSaves = (user: User): User => saved?.[user.id] ?? user;
  const hasAny = users.length > 0;

  return (
    <div
      data-covers-bottom={hasAny || undefined}
      className={
        hasAny
          ? "sticky bottom-[calc(var(--bottom-bars)+0.75rem)] mt-3 flex items-center gap-1 rounded-lg border border-primary/25 bg-background py-1.5 pr-1.5 pl-3 shadow-md"
          : "sr-only"
      }
    >
      <p role="status" className="mr-auto font-medium whitespace-nowrap tabular-nums">
        {hasAny ? `${formatCount(users.length)} selected` : ""}
      </p>
      {hasAny && (
        <>
          <Button variant="ghost" isSingleClick onClick={onClear}>
            Clear
          </Button>
          <Button
            variant="primary"
            isSingleClick
            onClick={() => exportUsers(users.map(withSaves), sort)}
          >
            Export CSV
          </Button>
        </>
      )}
    </div>
  );
}
