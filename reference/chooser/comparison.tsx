import Link from "next/link";
import type { ReactNode } from "react";
import { Table } from "@/components/table";
import { SolvedMark } from "../exercise/solved-mark";
import { PATTERNS } from "../patterns";
import { CRITERIA } from "./guide";

/** The patterns side by side. A Server Component, rendering the table's parts with no hook. */
export function Comparison(): ReactNode {
  return (
    <div className="rounded-xl border bg-card p-2 [--table-cell-y:0.75rem]">
      <Table aria-label="The patterns compared" className="min-w-180">
        <Table.Header>
          <Table.Column width="30%">Pattern</Table.Column>
          {CRITERIA.map(([key, label]) => (
            <Table.Column key={key}>{label}</Table.Column>
          ))}
        </Table.Header>
        <Table.Body>
          {PATTERNS.map(({ slug, title, summary, comparison, traps }) => (
            <Table.Row key={slug} className="align-top">
              <Table.Cell>
                <Link href={`/patterns/${slug}`} className="link mr-2 font-medium">
                  {title}
                </Link>
                <SolvedMark trapIds={traps.map(({ id }) => id)} />
                <p className="mt-1 text-xs text-muted-foreground">{summary}</p>
              </Table.Cell>
              {CRITERIA.map(([key]) => (
                <Table.Cell key={key}>{comparison[key]}</Table.Cell>
              ))}
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  );
}
