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
  const {
    RadioButtons,
    props: topicProps,
    selectedOption: topic,
  } = useRadioButtons({
    label: "What are you building?",
    options: questions.map(({ label }) => label),
    defaultOption: null,
  });
  const question = questions.find(({ label }) => label === topic);
  const { props: taskProps, selectedOption: task } = useRadioButtons({
    label: question?.ask,
    options: question?.answers.map((each) => each.task) ?? [],
    defaultOption: null,
  });
  const answer = question?.answers.find((each) => each.task === task);

  return (
    <div className="grid gap-5 rounded-xl border bg-card p-5 [&_input]:shrink-0 [&_label]:py-1">
      <RadioButtons {...topicProps} />
      {question && <RadioButtons {...taskProps} className="*:flex-col" />}
      <div
        role="group"
        aria-label="Recommendation"
        aria-live="polite"
        className="grid gap-1.5 rounded-lg border border-primary/15 bg-primary/5 p-4 leading-6"
      >
        {answer ? (
          <Recommendation {...answer} />
        ) : (
          <p>Answer both questions to get a recommendation.</p>
        )}
      </div>
    </div>
  );
}

function Recommendation({ first, why, second, readyMade }: Answer): ReactNode {
  return (
    <>
      <Choice {...first} className="link w-fit text-base font-semibold" />
      <p key={why}>
        <strong className="font-semibold">Why: </strong>
        <Prose text={why} />
      </p>
      <p key={second.when}>
        <strong className="font-semibold">Second choice: </strong>
        <Choice {...second} className="link" />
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
    </>
  );
}

/** A plain link scrolls to a `#` that is in the address already, and the router's does not. */
function Choice({ title, href, className }: Answer["first"] & { className: string }): ReactNode {
  const Tag = href.startsWith("#") ? "a" : Link;
  return (
    <Tag href={href} className={className}>
      {title}
    </Tag>
  );
}
