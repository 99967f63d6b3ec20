"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { useRadioButtons } from "@/hooks/use-radio-buttons";
import { Prose } from "../pages/prose";

interface Answer {
  task: string;
  why: string;
  first: { title: string; href: string };
  second: { title: string; href: string; when: string };
  readyMade: { title: string; href: string }[];
}

export interface Question {
  label: string;
  ask: string;
  answers: Answer[];
}

/** Two questions that lead to a pattern, or to none. */
export function Chooser({ questions }: { questions: Question[] }): ReactNode {
  const { RadioButtons, props, selectedOption } = useRadioButtons({
    label: "What are you building?",
    options: questions.map(({ label }) => label),
  });
  const question = questions.find(({ label }) => label === selectedOption)!;
  return (
    <div className="grid gap-5 rounded-xl border bg-card p-5 [&_input]:shrink-0 [&_label]:py-1">
      <RadioButtons {...props} />
      <FollowUp {...question} />
    </div>
  );
}

function FollowUp({ ask, answers }: Question): ReactNode {
  const { RadioButtons, props, selectedOption } = useRadioButtons({
    label: ask,
    options: answers.map(({ task }) => task),
  });
  const { first, why, second, readyMade } = answers.find(({ task }) => task === selectedOption)!;
  return (
    <>
      <RadioButtons {...props} className="*:flex-col" />
      <div
        role="group"
        aria-label="Recommendation"
        aria-live="polite"
        className="grid gap-1.5 rounded-lg border border-primary/15 bg-primary/5 p-4 leading-6"
      >
        <Link href={first.href} className="link w-fit text-base font-semibold">
          {first.title}
        </Link>
        <p key={why}>
          <strong className="font-semibold">Why: </strong>
          <Prose text={why} />
        </p>
        <p key={second.when}>
          <strong className="font-semibold">Second choice: </strong>
          <Link href={second.href} className="link">
            {second.title}
          </Link>
          <Prose text={`, if ${second.when}.`} />
        </p>
        {readyMade.length > 0 && (
          <p className="flex flex-wrap gap-x-3">
            <strong className="font-semibold">Ready to copy:</strong>
            {readyMade.map(({ title, href }) => (
              <Link key={href} href={href} prefetch={false} className="link">
                {title}
              </Link>
            ))}
          </p>
        )}
      </div>
    </>
  );
}
