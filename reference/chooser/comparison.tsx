import Link from "next/link";
import type { ReactNode } from "react";
// Not the `Table` object: with its hooks in a Server Component, an edit to them reloads the page.
import { Column } from "@/components/table/column";
import { Body, Cell, Header, Root, Row } from "@/components/table/parts";
import { SolvedMark } from "../exercise/solved-mark";
import { PATTERNS } from "../patterns";
import { CRITERIA } from "./guide";

/** The patterns side by side. A Server Component, rendering the table's parts with no hook. */
export function Comparison(): ReactNode {
  return (
    <div className="rounded-xl border bg-card p-2 [--table-cell-y:0.75rem]">
      <Root aria-label="The patterns compared" className="min-w-180">
        <Header>
          <Column width="30%">Pattern</Column>
          {CRITERIA.map(([key, label]) => (
            <Column key={key}>{label}</Column>
          ))}
        </Header>
        <Body>
          {PATTERNS.map(({ slug, title, summary, comparison, traps }) => (
            <Row key={slug} className="align-top">
              <Cell>
                <Link href={`/patterns/${slug}`} className="link mr-2 font-medium">
                  {title}
                </Link>
                <SolvedMark trapIds={traps.map(({ id }) => id)} />
                <p className="mt-1 text-xs text-muted-foreground">{summary}</p>
              </Cell>
              {CRITERIA.map(([key]) => (
                <Cell key={key}>{comparison[key]}</Cell>
              ))}
            </Row>
          ))}
        </Body>
      </Root>
    </div>
  );
}
