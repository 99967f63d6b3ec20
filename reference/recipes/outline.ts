import type { Heading } from "../pages/heading";
import type { Topic } from "../pages/outline";
import { getInstallation, getRecipePaths } from "./files";
import { MIGRATE_OUTLINE } from "./migrate/outline";
import type { Recipe } from "./types";

export const RECIPE_SECTIONS = {
  demo: { id: "demo", title: "Live demo" },
  install: { id: "install", title: "Install" },
  notes: { id: "notes", title: "How it works" },
  source: { id: "source", title: "Source" },
} satisfies Record<string, Heading>;

/** A recipe's page, heading by heading. */
export function outlineRecipe(recipe: Recipe): Topic[] {
  if (recipe.slug === "migrate") return MIGRATE_OUTLINE;
  const { demo, notes, source } = RECIPE_SECTIONS;
  return [
    { ...demo, blocks: [{ links: [{ title: "Run it", url: `/recipes/${recipe.slug}#demo` }] }] },
    ...outlineInstall(recipe),
    { ...notes, blocks: [{ list: recipe.notes }] },
    { ...source, blocks: getRecipePaths(recipe).map((file) => ({ file })) },
  ];
}

function outlineInstall(recipe: Recipe): Topic[] {
  const installation = getInstallation(recipe);
  if (!installation) return [];
  const { item, text, usagePath, needs } = installation;
  const blocks = [
    { install: [item] },
    text,
    { file: usagePath },
    { label: "What it needs" },
    { list: needs },
  ];
  return [{ ...RECIPE_SECTIONS.install, blocks }];
}
