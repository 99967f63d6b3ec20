import { PATTERNS } from "../patterns";
import type { Question } from "./chooser";
import { PLAIN, TOPICS } from "./guide";

const CHOICES = [
  ...Object.entries(PLAIN).map(([id, plain]) => ({ ...plain, id, href: `/patterns#${id}` })),
  ...PATTERNS.map((pattern) => ({
    ...pattern,
    id: pattern.slug,
    href: `/patterns/${pattern.slug}`,
  })),
];

function linkTo(id: string): { title: string; href: string } {
  const { title, href } = CHOICES.find((choice) => choice.id === id)!;
  return { title, href };
}

/** The chooser's questions, gathered from the advice that each pattern gives. */
export const QUESTIONS: Question[] = Object.entries(TOPICS).map(([topic, question]) => ({
  ...question,
  answers: CHOICES.flatMap(({ id, advice }) =>
    advice
      .filter((each) => each.topic === topic)
      .map(({ task, why, second: [other, when] }) => ({
        task,
        why,
        first: linkTo(id),
        second: { ...linkTo(other), when },
      })),
  ),
}));
