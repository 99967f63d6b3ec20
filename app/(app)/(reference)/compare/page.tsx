import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { ADVICE, COMPARE, WAYS } from "@/reference/compare/content";
import { SideBySide } from "@/reference/compare/side-by-side";
import { splitSource } from "@/reference/compare/split-source";
import { WaysTable } from "@/reference/compare/ways-table";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { PageTitle, PARAGRAPH, Points, Section } from "@/reference/pages/section";
import { getSource } from "@/reference/registry/sources";

export const metadata: Metadata = { title: "Compare", description: COMPARE.summary };

const sources = WAYS.map(({ id }) => ({
  id,
  ...splitSource(getSource(`reference/compare/ways/${id}.tsx`)),
}));
const sourcesById = Object.fromEntries(sources.map((source) => [source.id, source]));
const lines = Object.fromEntries(
  sources.map(({ id, caller, implementation }) => [
    id,
    { caller: caller.count, implementation: implementation.count },
  ]),
);

// It is taller than any window, as the code that replaces it is, so nothing in view moves.
const skeleton = (
  <Skeleton label="Loading the examples">
    <Bone className="h-[max(100vh,70rem)]" />
  </Skeleton>
);

export default function ComparePage(): ReactNode {
  const { title, summary, pick, table, advice } = COMPARE;
  return (
    <ReferenceLayout href="/compare" contents={[pick, table, advice]} isWide>
      <PageTitle title={title} summary={summary} />
      <Section {...pick}>
        <Suspense fallback={skeleton}>
          <SideBySide sources={sourcesById} />
        </Suspense>
      </Section>
      <Section id={table.id} title={table.title}>
        <p className={PARAGRAPH}>{table.text}</p>
        <WaysTable lines={lines} />
      </Section>
      <Section {...advice}>
        <div className={PARAGRAPH}>
          <Points texts={ADVICE} />
        </div>
      </Section>
    </ReferenceLayout>
  );
}
