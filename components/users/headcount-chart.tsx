"use client";
"use no memo"; // For its weight: see docs/performance.md.

import Link from "next/link";
import { useMemo, type ReactNode } from "react";
import { Table } from "@/components/table";
import { EMPTY_HINT, EmptyState } from "@/components/ui/empty-state";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { useProbe } from "@/components/xray/probe";
import { useUsers } from "@/hooks/use-users";
import { cx } from "@/lib/hookboard/cx";
import { formatCount } from "@/lib/hookboard/format-count";
import { countDepartments } from "./count-departments";

const BOX = "min-h-87.25";

/** A bar for each department. Underneath it is a plain `Table`, so a screen reader can read it. */
export function HeadcountChart(): ReactNode {
  useProbe("headcount");
  const { users, total, error, retry } = useUsers();
  const rows = useMemo(() => countDepartments(users, 12), [users]);

  if (total === 0) return <EmptyState className={BOX} title="Nobody to count" hint={EMPTY_HINT} />;
  if (total === null) {
    if (!error) return <HeadcountSkeleton />;
    return (
      <EmptyState
        className={BOX}
        title="The chart could not be loaded"
        hint={error.message}
        retry={retry}
      />
    );
  }

  const largest = Math.max(...rows.map(([, count]) => count));
  return (
    <div className={cx(BOX, "[--table-cell-y:0.4375rem]")}>
      <p>
        <span className="text-2xl font-semibold tracking-tight tabular-nums">
          {formatCount(users.length)}
        </span>{" "}
        <span className="text-muted-foreground">
          {users.length < total ? `people so far, of ${formatCount(total)}` : "people"}
        </span>
      </p>
      <div className="-mx-3 mt-2">
        <Table aria-label="Headcount by department" className="table-fixed">
          <Table.Header>
            <Table.Cell width="7rem">Department</Table.Cell>
            <Table.Cell className="text-right">People</Table.Cell>
          </Table.Header>
          <Table.Body>
            {rows.map(([label, count, departments]) => (
              <Table.Row
                key={departments.join("\n")}
                className="relative border-none hover:bg-muted/50"
              >
                <Table.Cell className="truncate">
                  {/* The link covers its row, so the bar leads there too. */}
                  <Link
                    href={`/users?${new URLSearchParams(departments.map((name) => ["department", name]))}`}
                    title={label}
                    className="outline-none after:absolute after:inset-0 after:rounded-md after:-outline-offset-2 after:outline-ring focus-visible:after:outline-2 focus-visible:after:outline-solid"
                  >
                    {label}
                  </Link>
                </Table.Cell>
                <BarCell count={count} share={count / largest} />
              </Table.Row>
            ))}
          </Table.Body>
        </Table>
      </div>
    </div>
  );
}

function BarCell({ count, share }: { count: number; share: number }): ReactNode {
  return (
    <Table.Cell className="pl-0">
      <div className="grid grid-cols-[1fr_3.25rem] items-center">
        <div
          className="h-2.5 min-w-0.5 rounded-xs bg-primary forced-colors:bg-[CanvasText]"
          style={{ width: `${share * 100}%` }}
        />
        <span className="text-right tabular-nums">{formatCount(count)}</span>
      </div>
    </Table.Cell>
  );
}

/** The chart while the users load. */
export function HeadcountSkeleton(): ReactNode {
  return (
    <Skeleton label="Loading the chart" className={cx(BOX, "flex flex-col gap-4.5")}>
      <Bone className="mb-8 h-8 w-28" />
      {Array.from({ length: 8 }, (_, row) => (
        <Bone key={row} className="h-4" />
      ))}
    </Skeleton>
  );
}
