"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Table } from "@/components/table";
import { WAYS } from "./content";
import { measure, type Counts, type Measurement } from "./measure";

interface WaysTableProps {
  /** By each way's id. */
  lines: Record<string, { caller: number; implementation: number }>;
}

const HEADINGS = [
  "Focus, from remounts",
  "Five keys",
  "Parent re-renders",
  "Lines to call",
  "Lines to build",
  "Holds the text",
  "Writes the markup",
];

/** Every way in one table. The browser measures them one at a time, once the page is up. */
export function WaysTable({ lines }: WaysTableProps): ReactNode {
  const [measured, setMeasured] = useState<Measurement[]>([]);
  useEffect(() => {
    const next = WAYS[measured.length];
    if (!next) return;
    // In a task of its own, because `measure` renders at once, which an effect may not.
    const timer = setTimeout(() => setMeasured([...measured, measure(next.id)]));
    return () => clearTimeout(timer);
  }, [measured]);

  return (
    <div className="rounded-xl border bg-card p-2">
      <Table
        aria-label="The ways compared"
        containerProps={{ tabIndex: 0, role: "group", "aria-label": "The table, which scrolls" }}
        className="min-w-230 table-fixed tabular-nums"
      >
        <Table.Header>
          <Table.Column className="sticky left-0 w-36 bg-card sm:w-56">Way</Table.Column>
          {HEADINGS.map((heading) => (
            <Table.Column key={heading}>{heading}</Table.Column>
          ))}
        </Table.Header>
        <Table.Body>
          {WAYS.map(({ id, title, state, markup }, index) => (
            <Table.Row key={id}>
              <th scope="row" className="sticky left-0 bg-card px-3 py-2 text-left font-medium">
                {title}
              </th>
              <FocusCell measurement={measured[index]} />
              <CountsCell counts={measured[index]?.typing} />
              <CountsCell counts={measured[index]?.parent} />
              <Table.Cell>{lines[id]!.caller}</Table.Cell>
              <Table.Cell>{lines[id]!.implementation}</Table.Cell>
              <Table.Cell>{state}</Table.Cell>
              <Table.Cell>{markup}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  );
}

const BAD = "font-semibold text-destructive";
const plural = (count: number | undefined, noun: string): string =>
  `${count ?? "…"} ${noun}${count === 1 ? "" : "s"}`;

function CountsCell({ counts }: { counts?: Counts }): ReactNode {
  return (
    <Table.Cell className="whitespace-nowrap">
      <p>{plural(counts?.renders, "render")}</p>
      <p className={counts?.mounts ? BAD : "text-muted-foreground"}>
        {plural(counts?.mounts, "remount")}
      </p>
    </Table.Cell>
  );
}

function FocusCell({ measurement }: { measurement?: Measurement }): ReactNode {
  if (!measurement) return <Table.Cell>…</Table.Cell>;
  const isLost = measurement.typing.mounts + measurement.parent.mounts > 0;
  return <Table.Cell className={isLost ? BAD : undefined}>{isLost ? "Lost" : "Kept"}</Table.Cell>;
}
