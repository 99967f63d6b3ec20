import type { Pattern, Trap } from "../patterns/types";
import { toHeading, type Heading } from "./heading";

export const PATTERN_SECTIONS = {
  demo: { id: "demo", title: "Live demo" },
  idea: { id: "idea", title: "The problem and the idea" },
  trap: { id: "trap", title: "The trap" },
  use: { id: "use", title: "In practice" },
  source: { id: "source", title: "Take it with you" },
} satisfies Record<string, Heading>;

/** The headings of a pattern's page, each with the text that the search finds it by. */
export function outlinePattern(pattern: Pattern): (Heading & { text?: string })[] {
  const { demo, idea, trap, use, source } = PATTERN_SECTIONS;
  return [
    demo,
    { ...idea, text: `${pattern.problem} ${pattern.idea}` },
    trap,
    ...pattern.traps.map(({ id, title, why }) => ({ id, title, isSub: true, text: why })),
    { ...use, text: [...pattern.useWhen, ...pattern.avoidWhen, pattern.testing].join(" ") },
    ...pattern.questions.map(({ question, answer }) => ({ ...toHeading(question), text: answer })),
    source,
  ];
}

/** Opens the paragraph on whether React Compiler saves you from a trap. */
export function compilerVerdict({ compilerHidesIt }: Trap): string {
  return compilerHidesIt ? "React Compiler hides this one." : "React Compiler does not save you.";
}
