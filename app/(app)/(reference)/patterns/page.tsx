import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chooser } from "@/reference/chooser/chooser";
import { Comparison } from "@/reference/chooser/comparison";
import { PLAIN } from "@/reference/chooser/guide";
import { QUESTIONS } from "@/reference/chooser/questions";
import { NextStep } from "@/reference/pages/next-step";
import { Prose } from "@/reference/pages/prose";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { Note, PageTitle, Section } from "@/reference/pages/section";
import { CHOOSER_SECTIONS, TEXTS } from "@/reference/pages/texts";

export const metadata: Metadata = { title: "Patterns", description: TEXTS.patterns.summary };

const { choose: CHOOSE, compare: COMPARE, plain: NONE } = CHOOSER_SECTIONS;

export default function PatternsPage(): ReactNode {
  return (
    <ReferenceLayout href="/patterns" contents={[CHOOSE, COMPARE, NONE]}>
      <PageTitle {...TEXTS.patterns} />
      <Section {...CHOOSE}>
        <Chooser questions={QUESTIONS} />
        <NextStep href="/compare" label="Compare them">
          {TEXTS.compare}
        </NextStep>
        <NextStep href="/recipes/migrate" label="Find them and migrate">
          {TEXTS.existing}
        </NextStep>
      </Section>
      <Section {...COMPARE}>
        <Comparison />
      </Section>
      <Section {...NONE}>
        <div className="grid gap-4 md:grid-cols-2">
          {Object.entries(PLAIN).map(([id, { title, summary }]) => (
            <Note key={id} id={id} title={title}>
              <Prose text={summary} />
            </Note>
          ))}
        </div>
      </Section>
    </ReferenceLayout>
  );
}
