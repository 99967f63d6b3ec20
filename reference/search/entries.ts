import "server-only";
import { CRITERIA, PLAIN, TOPICS } from "../chooser/guide";
import { ADVICE, COMPARE, WAYS } from "../compare/content";
import { HOOKS, memberId, type Hook } from "../hooks";
import { APP_HOOKS } from "../hooks/app-hooks";
import { outlineHook } from "../hooks/outline";
import { toText, type Topic } from "../pages/outline";
import { outlinePattern } from "../pages/pattern-outline";
import { CHOOSER_SECTIONS, TEXTS } from "../pages/texts";
import { PATTERNS } from "../patterns";
import type { Advice, Pattern } from "../patterns/types";
import { RECIPES } from "../recipes";
import { outlineRecipe } from "../recipes/outline";
import { RECIPE_GROUPS } from "../recipes/types";
import { INSTALL_TESTS, INSTALL_WAYS } from "../registry/install-command";
import type { Entry } from "./find";

/** What the chooser says on the way to one answer. */
function describeAdvice(advice: Advice[]): string {
  const sentences = advice.map(
    ({ task, why, second: [, when] }) => `${task}. ${why} Second choice, if ${when}.`,
  );
  return sentences.join(" ");
}

function fromTopic(topic: Topic, place: string, pageHref: string): Entry {
  const { id, title, keywords } = topic;
  return {
    kind: "Heading",
    title,
    keywords,
    place,
    href: `${pageHref}#${id}`,
    text: toText(topic),
  };
}

function fromPattern(pattern: Pattern): Entry[] {
  const { slug, title, summary, otherNames, keywords, advice } = pattern;
  const href = `/patterns/${slug}`;
  const row = CRITERIA.map(([key, label]) => `${label}: ${pattern.comparison[key]}.`);
  const text = [describeAdvice(advice), ...row].join(" ");
  return [
    { kind: "Pattern", title, place: summary, href, names: [slug, ...otherNames], keywords, text },
    ...outlinePattern(pattern).map((topic) => fromTopic(topic, title, href)),
  ];
}

function fromHook(hook: Hook): Entry[] {
  const { name, summary, exports, keywords } = hook;
  const href = `/hooks/${name}`;
  const members = exports.flatMap(({ name: owner, tables }) =>
    tables.flatMap(({ title, members }) =>
      members.map((member): Entry => ({
        kind: title === "Result" || title === "Props" ? title.replace(/s$/, "") : "Option",
        title: member.name,
        place: `${name} · ${owner}`,
        href: `${href}#${memberId(owner, title, member.name)}`,
        text: member.meaning,
      })),
    ),
  );
  return [
    {
      kind: "Hook",
      title: name,
      place: summary,
      href,
      names: [exports[0]!.name],
      keywords,
    },
    ...outlineHook(hook).map((topic) => fromTopic(topic, name, href)),
    ...members.filter(({ title }) => title !== "(returns)"),
  ];
}

/** Hooks share options. Each is listed once, where its name and its owner's are shortest. */
function withoutRepeats(entries: Entry[]): Entry[] {
  const depth = ({ title, place }: Entry): number => `${title}${place}`.split(".").length;
  const key = ({ kind, title, text, href }: Entry): string =>
    kind === "Hook" || kind === "Heading" ? href : `${title.split(".").at(-1)} ${text}`;
  const best = new Map(
    entries
      .toSorted((a, b) => depth(a) - depth(b))
      .reverse()
      .map((each) => [key(each), each]),
  );
  return entries.filter((each) => best.get(key(each)) === each);
}

const INSTALL_TEXT = [...INSTALL_WAYS, INSTALL_TESTS].map(({ sentence }) => sentence).join(" ");

/** The pages that are about all the patterns, or all the hooks. */
const GUIDES: Entry[] = [
  {
    kind: "Guide",
    title: TEXTS.patterns.title,
    place: TEXTS.patterns.summary,
    href: "/patterns",
    keywords: ["choose", "decide"],
    text: [
      TEXTS.existing,
      ...Object.values(CHOOSER_SECTIONS).map(({ title }) => `${title}.`),
      ...Object.values(TOPICS).map(({ label, ask }) => `${label}. ${ask}`),
    ].join(" "),
  },
  {
    kind: "Guide",
    title: COMPARE.title,
    place: COMPARE.summary,
    href: "/compare",
    keywords: ["compare", "comparison", "versus", "HOC"],
    text: [TEXTS.compare, COMPARE.table.text, ...ADVICE].join(" "),
  },
  {
    kind: "Guide",
    title: TEXTS.hooks.title,
    place: TEXTS.hooks.summary,
    href: "/hooks",
    keywords: ["install", "shadcn"],
    text: INSTALL_TEXT,
  },
  {
    kind: "Guide",
    title: TEXTS.recipes.title,
    place: TEXTS.recipes.summary,
    href: "/recipes",
    keywords: ["recipe", "screens", "blocks", "templates"],
    text: Object.values(RECIPE_GROUPS).join(". "),
  },
  ...WAYS.map(({ id, title, verdict }) => ({
    kind: "Compared",
    title: `${title}, as a rename dialog`,
    place: COMPARE.title,
    href: `/compare?a=${id}&b=${id === "plain-props" ? "element" : "plain-props"}`,
    text: verdict,
  })),
];

/** All that the search can find, made from what the pages show. */
export const ENTRIES: Entry[] = [
  ...GUIDES,
  ...PATTERNS.flatMap(fromPattern),
  ...withoutRepeats(HOOKS.flatMap(fromHook)),
  ...APP_HOOKS.map(({ name, summary }) => ({
    kind: "Heading",
    title: name,
    place: "This app’s own hooks",
    href: `/hooks#${name}`,
    text: summary,
  })),
  ...RECIPES.map((recipe): Entry => ({
    kind: "Recipe",
    title: recipe.title,
    place: recipe.summary,
    href: `/recipes/${recipe.slug}`,
    names: recipe.screen && [`recipe-${recipe.slug}`],
    keywords: recipe.keywords,
    text: outlineRecipe(recipe).map(toText).join(" "),
  })),
  ...Object.entries(PLAIN).map(([id, { title, summary, keywords, advice }]): Entry => ({
    kind: "Advice",
    keywords,
    title,
    place: "Which pattern?",
    href: `/patterns#${id}`,
    text: `${summary} ${describeAdvice(advice)}`,
  })),
];
