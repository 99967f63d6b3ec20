"use client";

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
    <div className={BOX}>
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
              <Bar
                key={departments.join("\n")}
                label={label}
                count={count}
                departments={departments}
                share={count / largest}
              />
            ))}
          </Table.Body>
        </Table>
      </div>
    </div>
  );
}

interface BarProps {
  label: string;
  count: number;
  departments: string[];
  share: number;
}

function Bar({ label, count, departments, share }: BarProps): ReactNode {
  const href = `/users?${new URLSearchParams(departments.map((name) => ["department", name]))}`;
  return (
    <Table.Row className="group border-none">
      <Table.Cell className="truncate py-0">
        <Link
          href={href}
          title={label}
          className="rounded-xs underline-offset-2 group-has-[a:hover]:underline"
        >
          {label}
        </Link>
      </Table.Cell>
      <Table.Cell className="py-0 pl-0">
        <div className="grid grid-cols-[1fr_3.25rem] items-center">
          {/* The same link again, for a pointer. Safari cannot stretch one link over a table's row. */}
          <Link href={href} aria-hidden tabIndex={-1} className="py-3">
            <div
              className="h-2.5 min-w-0.5 rounded-xs bg-primary forced-colors:bg-[CanvasText]"
              style={{ width: `${share * 100}%` }}
            />
          </Link>
          <span className="text-right tabular-nums">{formatCount(count)}</span>
        </div>
      </Table.Cell>
    </Table.Row>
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
