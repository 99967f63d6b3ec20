import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Chooser } from "@/reference/chooser/chooser";
import { Comparison } from "@/reference/chooser/comparison";
import { PLAIN } from "@/reference/chooser/guide";
import { Prose } from "@/reference/pages/prose";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { Note, Section } from "@/reference/pages/section";

export const metadata: Metadata = { title: "Patterns" };

export default function PatternsPage(): ReactNode {
  return (
    <ReferenceLayout href="/patterns">
      <h1 className="text-2xl font-semibold tracking-tight">Which pattern should I use?</h1>
      <p className="mt-2 text-base">
        They differ in who writes the markup, and in how the hook’s state gets to it.
      </p>
      <Section id="choose" title="Answer two or three questions">
        <Chooser />
      </Section>
      <Section id="compare" title="Side by side">
        <Comparison />
      </Section>
      <Section id="plain" title="When none of them is best">
        <div className="grid gap-4 md:grid-cols-2">
          {Object.values(PLAIN).map(({ title, idea }) => (
            <Note key={title} title={title}>
              <Prose text={idea} />
            </Note>
          ))}
        </div>
      </Section>
    </ReferenceLayout>
  );
}
