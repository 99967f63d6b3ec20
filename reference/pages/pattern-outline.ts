import { WIDGETS } from "@/components/xray/widgets";
import type { Slug } from "../patterns/list";
import type { Pattern, Trap } from "../patterns/types";
import { examplePath } from "./example-path";
import { toHeading, type Heading } from "./heading";
import type { Block, Topic } from "./outline";
import { TEXTS } from "./texts";

export const PATTERN_SECTIONS = {
  demo: { id: "demo", title: "Live demo" },
  idea: { id: "idea", title: "The problem and the idea" },
  build: { id: "build", title: "Build it" },
  trap: { id: "trap", title: "The trap" },
  use: { id: "use", title: "In practice" },
  origin: { id: "origin", title: "Where it comes from" },
  users: { id: "who-uses-it", title: "Who uses it" },
  source: { id: "source", title: "Take it with you" },
} satisfies Record<string, Heading>;

/** A pattern's page, heading by heading. */
export function outlinePattern(pattern: Pattern): Topic[] {
  const { demo, idea, build, trap, use, users, source } = PATTERN_SECTIONS;
  const { slug } = pattern;
  const file = (name: string): Block => ({ file: examplePath(slug, name) });
  const widgets = pattern.widgets.map((id) => ({
    title: WIDGETS[id].name,
    url: WIDGETS[id].pages[0],
  }));

  return [
    {
      ...demo,
      blocks: [{ links: [{ title: "Run it", url: `/patterns/${slug}#demo` }] }, file("demo")],
    },
    {
      ...idea,
      blocks: [
        pattern.problem,
        pattern.idea,
        { label: "Before" },
        file("before"),
        { label: "After" },
        file("after"),
      ],
    },
    {
      ...build,
      blocks: [
        TEXTS.build,
        file("minimal"),
        { label: "What the full hook adds" },
        { list: pattern.fullHookAdds },
      ],
    },
    { ...trap, blocks: [] },
    ...pattern.traps.map((each) => outlineTrap(slug, each)),
    {
      ...use,
      blocks: [
        ...[{ label: "When to use it" }, { list: pattern.useWhen }],
        ...[{ label: "When not to" }, { list: pattern.avoidWhen }],
        ...[{ label: "How to test it" }, pattern.testing],
        ...[{ label: "Where the dashboard uses it" }, { links: widgets }],
      ],
    },
    ...pattern.questions.map(({ question, answer }) => ({
      ...toHeading(question),
      blocks: [answer],
    })),
    ...outlineOrigin(pattern),
    {
      ...users,
      blocks: [
        { links: pattern.usedBy },
        pattern.naming,
        { label: "Further reading" },
        { links: pattern.reading },
      ],
    },
    {
      ...source,
      blocks: [{ install: pattern.items }, ...pattern.sources.map((path) => ({ file: path }))],
    },
  ];
}

function outlineOrigin({ origin }: Pattern): Topic[] {
  if (!origin) return [];
  const keywords = origin.articles.flatMap(({ title, author }) => [title, author]);
  const blocks = [{ list: listArticles(origin) }, origin.differences];
  return [{ ...PATTERN_SECTIONS.origin, keywords, blocks }];
}

/** A line of credit for each article. */
export function listArticles({ articles }: NonNullable<Pattern["origin"]>): string[] {
  return articles.map(({ title, author }) => `“${title}” (${author}).`);
}

function outlineTrap(slug: Slug, trap: Trap): Topic {
  const { id, title, keywords, alternative } = trap;
  const blocks: Block[] = [
    trap.tryThis,
    TEXTS.exercise,
    { wrong: examplePath(slug, `${id}.wrong`), right: examplePath(slug, `${id}.right`) },
    trap.why,
    `${compilerVerdict(trap)} ${trap.compiler}`,
    lintVerdict(trap).join(" ").trim(),
  ];
  if (trap.isFoundByOurRule) {
    blocks.push(TEXTS.migrate, {
      links: [{ title: "Find it and migrate", url: "/recipes/migrate.md" }],
    });
  }
  if (alternative) {
    const files = alternative.files.map((name) => ({ file: `reference/patterns/${slug}/${name}` }));
    blocks.push({ label: alternative.title }, alternative.text, ...files);
  }
  return { id, title, keywords, isSub: true, blocks };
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
