import { INSTALL_TESTS, INSTALL_WAYS, installCommand } from "@/reference/registry/install-command";
import { WIDGETS } from "@/components/xray/widgets";
import { PATTERNS } from "../patterns";
import type { Slug } from "../patterns/list";
import { getSource } from "@/reference/registry/sources";
import { PLAIN } from "../chooser/guide";
import { COMPARE } from "../compare/content";
import { HOOKS, type Hook } from "../hooks";
import type { Member } from "../hooks/types";
import { compilerVerdict, lintVerdict } from "./pattern-outline";
import type { Pattern, Trap } from "../patterns/types";
import { getRecipePaths, RECIPES, type Recipe } from "../recipes";
import { examplePath } from "./example-path";
import { diffVersions } from "./trap-diff";

const join = (blocks: string[]): string => `${blocks.join("\n\n")}\n`;
const list = (items: readonly string[]): string => items.map((item) => `- ${item}`).join("\n");
const fence = (language: string, code: string): string =>
  `\`\`\`${language}\n${code.trimEnd()}\n\`\`\``;
const file = (path: string): string => `\`${path}\`\n\n${fence("tsx", getSource(path).code)}`;

/** A pattern's page as Markdown, from the same content and the same files. */
export function patternMarkdown(content: Pattern, origin: string): string {
  const { slug, title, summary, items, widgets } = content;
  return join([
    `# ${title}`,
    `> ${summary}`,
    `Also called: ${content.otherNames.join(", ")}.`,
    ...["## The problem and the idea", content.problem, content.idea],
    ...["### Before", file(examplePath(slug, "before"))],
    ...["### After", file(examplePath(slug, "after"))],
    ...["## Build it", file(examplePath(slug, "minimal"))],
    ...["### What the full hook adds", list(content.fullHookAdds)],
    ...["## Live demo", `It runs at ${origin}/patterns/${slug}`, file(examplePath(slug, "demo"))],
    ...content.traps.flatMap((trap) => trapBlocks(slug, trap)),
    ...["## When to use it", list(content.useWhen)],
    ...["## When not to", list(content.avoidWhen)],
    ...["## How to test it", content.testing],
    "## Where the dashboard uses it",
    list(widgets.map((id) => `[${WIDGETS[id].name}](${origin}${WIDGETS[id].href})`)),
    ...content.questions.flatMap(({ question, answer }) => [`## ${question}`, answer]),
    "## Who uses it",
    list(content.usedBy.map(({ title, url, note }) => `[${title}](${url}): ${note}`)),
    content.naming,
    ...["### Further reading", list(content.reading.map(({ title, url }) => `[${title}](${url})`))],
    ...installBlocks(origin, items),
    ...["## Source", ...content.sources.map(file)],
  ]);
}

function trapBlocks(slug: Slug, trap: Trap): string[] {
  const wrong = getSource(examplePath(slug, `${trap.id}.wrong`));
  const right = getSource(examplePath(slug, `${trap.id}.right`));
  const { alternative } = trap;
  const diff = diffVersions(wrong, right).map(({ mark, text }) => `${mark} ${text}`);
  return [
    `## The trap: ${trap.title}`,
    trap.tryThis,
    "Lines marked `-` are wrong; lines marked `+` are right.",
    fence("diff", diff.join("\n")),
    trap.why,
    `${compilerVerdict(trap)} ${trap.compiler}`,
    lintVerdict(trap).join(" ").trim(),
    ...(alternative ? [`### ${alternative.title}`, alternative.text] : []),
    ...(alternative?.files.map((name) => file(`reference/patterns/${slug}/${name}`)) ?? []),
  ];
}

/** A recipe's page as Markdown. */
export function recipeMarkdown(recipe: Recipe, origin: string): string {
  return join([
    `# ${recipe.title}`,
    `> ${recipe.summary}`,
    list(recipe.notes),
    ...(recipe.items.length > 0
      ? installBlocks(origin, recipe.items)
      : ["## Install", fence("sh", installCommand(origin, "eslint-hookboard"))]),
    ...["## Source", ...getRecipePaths(recipe).map(file)],
  ]);
}

/** A hook's page as Markdown. */
export function hookMarkdown(hook: Hook, origin: string): string {
  const { name, module, summary, needs, patterns, exports, notes, files, size } = hook;
  return join([
    `# ${name}`,
    `> ${summary}`,
    `Import it from \`${module}\`.`,
    ...patterns.map(({ slug, title }) => `Pattern: [${title}](${origin}/patterns/${slug}.md)`),
    ...["## Example", file(hook.examplePath)],
    ...installBlocks(origin, [name]),
    `It installs ${size}, including comments.`,
    ...[INSTALL_TESTS.sentence, fence("sh", installCommand(origin, name, INSTALL_TESTS.folder))],
    ...["## What it needs", list(needs)],
    ...exports.flatMap(({ name, description, example, tables }) => [
      `## \`${name}\``,
      description,
      ...(example ? [fence("tsx", example)] : []),
      ...tables.flatMap(({ title, members }) => [`### ${title}`, list(members.map(memberLine))]),
    ]),
    ...["## At the edges", list(notes)],
    ...["## Source", file(files[0]!)],
  ]);
}

function memberLine({ name, type, isRequired, default: fallback, meaning }: Member): string {
  const note = isRequired ? " Required." : fallback && ` Default: ${fallback}.`;
  return `\`${name}: ${type}\`: ${meaning}${note}`;
}

function installBlocks(origin: string, items: string[]): string[] {
  const ways = INSTALL_WAYS.flatMap(({ folder, sentence }) => [
    sentence,
    fence("sh", items.map((item) => installCommand(origin, item, folder)).join("\n")),
  ]);
  return ["## Install", ...ways];
}

/** The index for coding assistants, in the llms.txt format. */
export function llmsIndex(origin: string): string {
  return join([
    "# Hookboard",
    "> React patterns for pairing a hook with its UI, each with its real source, its trap, and a command that installs it.",
    ...Object.values(PLAIN).map(({ title, summary }) => `${title} is often better. ${summary}`),
    "## Patterns",
    list(
      PATTERNS.map(
        ({ slug, title, summary }) => `[${title}](${origin}/patterns/${slug}.md): ${summary}`,
      ),
    ),
    `[${COMPARE.title}](${origin}/compare): ${COMPARE.summary}`,
    "## Hooks",
    list(HOOKS.map(({ name, summary }) => `[${name}](${origin}/hooks/${name}.md): ${summary}`)),
    "## Recipes",
    list(
      RECIPES.map(
        ({ slug, title, summary }) => `[${title}](${origin}/recipes/${slug}.md): ${summary}`,
      ),
    ),
    "## Registry",
    list([
      `[All items](${origin}/r/registry.json): install one with \`${installCommand(origin, "<name>")}\``,
    ]),
  ]);
}
