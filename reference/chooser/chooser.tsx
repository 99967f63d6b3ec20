"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { findPattern } from "../patterns";
import { FIRST_QUESTION, PLAIN, type Advice, type Question } from "./guide";
import { Prose } from "../pages/prose";

/** A few questions that lead to a pattern. */
export function Chooser(): ReactNode {
  return (
    <div aria-live="polite" className="grid gap-5 rounded-xl border bg-card p-5">
      <Step question={FIRST_QUESTION} />
    </div>
  );
}

function Step({ question: { ask, answers } }: { question: Question }): ReactNode {
  const {
    RadioButtons,
    props,
    selectedOption = "",
  } = useRadioButtons({ label: ask, options: Object.keys(answers) });
  const next = answers[selectedOption]!;
  return (
    <>
      <RadioButtons {...props} />
      {typeof next === "string" ? (
        <Result advice={next} />
      ) : (
        <Step key={selectedOption} question={next} />
      )}
    </>
  );
}

function Result({ advice }: { advice: Advice }): ReactNode {
  const pattern = findPattern(advice);
  const { title, idea } = pattern
    ? { ...pattern, idea: pattern.summary }
    : PLAIN[advice as keyof typeof PLAIN];
  return (
    <div
      role="group"
      aria-label="Recommendation"
      className="rounded-lg border border-primary/15 bg-primary/5 p-4"
    >
      <p className="mb-1 text-base font-semibold">
        {pattern ? (
          <Link href={`/patterns/${pattern.slug}`} className="link">
            {title}
          </Link>
        ) : (
          title
        )}
      </p>
      <Prose text={idea} />
    </div>
  );
}
