import Link from "next/link";
import type { ReactNode } from "react";
import { Table } from "@/components/table";
import { PATTERNS } from "@/lib/patterns";
import { CONTENT } from "./content";
import { CRITERIA } from "./content/guide";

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
          {PATTERNS.map(({ slug, title, idea }) => (
            <Table.Row key={slug} className="align-top">
              <Table.Cell>
                <Link href={`/patterns/${slug}`} className="link font-medium">
                  {title}
                </Link>
                <p className="mt-1 text-xs text-muted-foreground">{idea}</p>
              </Table.Cell>
              {CRITERIA.map(([key]) => (
                <Table.Cell key={key}>{CONTENT[slug].comparison[key]}</Table.Cell>
              ))}
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  );
}
