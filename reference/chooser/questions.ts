import { PATTERNS } from "../patterns";
import { findRecipe } from "../recipes";
import type { Question } from "./chooser";
import { PLAIN, TOPICS } from "./guide";

const CHOICES = [
  ...Object.entries(PLAIN).map(([id, plain]) => ({ ...plain, id, href: `#${id}` })),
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

/** A hook goes by its name, and a recipe by its title. */
function linkToPage(href: string): { title: string; href: string } {
  const name = href.split("/")[2]!;
  return { href, title: href.startsWith("/recipes/") ? findRecipe(name)!.title : name };
}

/** The chooser's questions, gathered from the advice that each pattern gives. */
export const QUESTIONS: Question[] = Object.entries(TOPICS).map(([topic, question]) => ({
  ...question,
  answers: CHOICES.flatMap(({ id, advice }) =>
    advice
      .filter((each) => each.topic === topic)
      .map(({ task, why, second: [other, when], readyMade = [] }) => ({
        task,
        why,
        first: linkTo(id),
        second: { ...linkTo(other), when },
        readyMade: readyMade.map(linkToPage),
      })),
  ),
}));
