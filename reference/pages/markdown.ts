import { INSTALL_TESTS, INSTALL_WAYS, installCommand } from "@/reference/registry/install-command";
import { getSource } from "@/reference/registry/sources";
import { PLAIN } from "../chooser/guide";
import { COMPARE } from "../compare/content";
import { HOOKS, type Hook } from "../hooks";
import { outlineHook } from "../hooks/outline";
import type { Member } from "../hooks/types";
import { PATTERNS } from "../patterns";
import type { Pattern } from "../patterns/types";
import { RECIPES, type Recipe } from "../recipes";
import { outlineRecipe } from "../recipes/outline";
import { RECIPE_GROUPS } from "../recipes/types";
import type { Block, Topic } from "./outline";
import { outlinePattern } from "./pattern-outline";
import { TEXTS } from "./texts";
import { diffVersions } from "./trap-diff";

const join = (blocks: string[]): string => `${blocks.join("\n\n")}\n`;
const list = (items: readonly string[]): string => items.map((item) => `- ${item}`).join("\n");
const fence = (language: string, code: string): string =>
  `\`\`\`${language}\n${code.trimEnd()}\n\`\`\``;

/** A pattern's page as Markdown. */
export function patternMarkdown(pattern: Pattern, origin: string): string {
  return join([
    `# ${pattern.title}`,
    `> ${pattern.summary}`,
    `Also called: ${pattern.otherNames.join(", ")}.`,
    ...writeOutline(outlinePattern(pattern), origin),
  ]);
}

/** A recipe's page as Markdown. */
export function recipeMarkdown(recipe: Recipe, origin: string): string {
  return join([
    `# ${recipe.title}`,
    `> ${recipe.summary}`,
    ...(recipe.screen ? [] : writeInstall(recipe.items, origin)),
    ...writeOutline(outlineRecipe(recipe), origin),
  ]);
}

/** The list of recipes as Markdown. */
export function recipesMarkdown(recipes: Recipe[], origin: string): string {
  const groups = Object.entries(RECIPE_GROUPS).flatMap(([id, title]) => [
    `## ${title}`,
    list(recipes.filter(({ group }) => group === id).map((each) => linkRecipe(each, origin))),
  ]);
  return join([`# ${TEXTS.recipes.title}`, `> ${TEXTS.recipes.summary}`, ...groups]);
}

function linkRecipe({ slug, title, summary, screen }: Recipe, origin: string): string {
  const install = screen ? ` It installs as \`recipe-${slug}\`.` : "";
  return `[${title}](${origin}/recipes/${slug}.md): ${summary}${install}`;
}

/** A hook's page as Markdown. */
export function hookMarkdown(hook: Hook, origin: string): string {
  return join([
    `# ${hook.name}`,
    `> ${hook.summary}`,
    `Import it from \`${hook.module}\`.`,
    ...hook.patterns.map(({ slug, title }) => `Pattern: [${title}](${origin}/patterns/${slug}.md)`),
    ...writeOutline(outlineHook(hook), origin),
  ]);
}

function writeOutline(topics: Topic[], origin: string): string[] {
  return topics.flatMap(({ title, isSub, blocks }) => [
    `${isSub ? "###" : "##"} ${title}`,
    ...blocks.flatMap((block) => writeBlock(block, origin)),
  ]);
}

function writeBlock(block: Block, origin: string): string | string[] {
  if (typeof block === "string") return block;
  if ("label" in block) return `#### ${block.label}`;
  if ("list" in block) return list(block.list);
  if ("members" in block) return list(block.members.map(writeMember));
  if ("code" in block) return fence(block.language, block.code);
  if ("file" in block) return [`\`${block.file}\``, fence("tsx", getSource(block.file).code)];
  if ("command" in block) return fence("sh", installCommand(origin, block.command));
  if ("install" in block) return writeInstall(block.install, origin, block.hasTests);
  if ("links" in block) {
    const links = block.links.map(({ title, url, note }) => {
      const link = `[${title}](${new URL(url, origin)})`;
      return note ? `${link}: ${note}` : link;
    });
    return list(links);
  }
  const diff = diffVersions(getSource(block.wrong), getSource(block.right));
  return [
    "Lines marked `-` are wrong; lines marked `+` are right.",
    fence("diff", diff.map(({ mark, text }) => `${mark} ${text}`).join("\n")),
  ];
}

function writeMember({ name, type, isRequired, default: fallback, meaning }: Member): string {
  const note = isRequired ? " Required." : fallback && ` Default: ${fallback}.`;
  return `\`${name}: ${type}\`: ${meaning}${note}`;
}

function writeInstall(items: string[], origin: string, hasTests = false): string[] {
  const ways = hasTests ? [...INSTALL_WAYS, INSTALL_TESTS] : INSTALL_WAYS;
  return ways.flatMap(({ folder, sentence }) => [
    sentence,
    fence("sh", items.map((item) => installCommand(origin, item, folder)).join("\n")),
  ]);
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
    `[All recipes, by task](${origin}/recipes.md): ${TEXTS.recipes.summary}`,
    list(RECIPES.map((recipe) => linkRecipe(recipe, origin))),
    "## Registry",
    list([
      `[All items](${origin}/r/registry.json): install one with \`${installCommand(origin, "<name>")}\``,
    ]),
  ]);
}
