import type { Pattern, Trap } from "../patterns/types";
import { toHeading, type Heading } from "./heading";
import { TEXTS } from "./texts";

export const PATTERN_SECTIONS = {
  demo: { id: "demo", title: "Live demo" },
  idea: { id: "idea", title: "The problem and the idea" },
  build: { id: "build", title: "Build it" },
  trap: { id: "trap", title: "The trap" },
  use: { id: "use", title: "In practice" },
  users: { id: "who-uses-it", title: "Who uses it" },
  source: { id: "source", title: "Take it with you" },
} satisfies Record<string, Heading>;

/** The headings of a pattern's page, each with the text that the search finds it by. */
export function outlinePattern(pattern: Pattern): (Heading & { text?: string })[] {
  const { demo, idea, build, trap, use, users, source } = PATTERN_SECTIONS;
  const { problem, fullHookAdds, useWhen, avoidWhen, testing, usedBy, naming, reading } = pattern;
  const priorArt = usedBy.map(({ title, note }) => `${title}: ${note}`);
  return [
    demo,
    { ...idea, text: `${problem} ${pattern.idea}` },
    { ...build, text: [...fullHookAdds, TEXTS.build].join(" ") },
    trap,
    ...pattern.traps.map((each) => ({
      id: each.id,
      title: each.title,
      isSub: true,
      text: describeTrap(each),
    })),
    { ...use, text: [...useWhen, ...avoidWhen, testing].join(" ") },
    ...pattern.questions.map(({ question, answer }) => ({ ...toHeading(question), text: answer })),
    { ...users, text: [...priorArt, naming, ...reading.map(({ title }) => `${title}.`)].join(" ") },
    source,
  ];
}

function describeTrap(trap: Trap): string {
  const { why, tryThis, compiler, alternative } = trap;
  const texts = [
    why,
    tryThis,
    TEXTS.exercise,
    compilerVerdict(trap),
    compiler,
    ...lintVerdict(trap),
  ];
  if (trap.isFoundByOurRule) texts.push(TEXTS.migrate);
  if (alternative) texts.push(`${alternative.title}.`, alternative.text);
  return texts.join(" ");
}

/** Opens the paragraph on whether React Compiler saves you from a trap. */
export function compilerVerdict({ compilerHidesIt }: Trap): string {
  return compilerHidesIt ? "React Compiler hides this one." : "React Compiler does not fix it.";
}

/** Says whether the ESLint config that `create-next-app` writes reports a trap. */
export function lintVerdict({ lintRule, lint = "" }: Trap): [lead: string, text: string] {
  if (!lintRule) return ["Next’s default ESLint config does not catch it.", lint];
  return ["Next’s default ESLint config flags it.", `The rule is \`${lintRule}\`. ${lint}`];
}
