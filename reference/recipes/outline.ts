import type { Heading } from "../pages/heading";
import type { Topic } from "../pages/outline";
import { getRecipePaths, type Recipe } from ".";
import { MIGRATE_OUTLINE } from "./migrate/outline";

export const RECIPE_SECTIONS = {
  demo: { id: "demo", title: "Live demo" },
  notes: { id: "notes", title: "How it works" },
  source: { id: "source", title: "Source" },
} satisfies Record<string, Heading>;

/** A recipe's page, heading by heading. */
export function outlineRecipe(recipe: Recipe): Topic[] {
  if (recipe.slug === "migrate") return MIGRATE_OUTLINE;
  const { demo, notes, source } = RECIPE_SECTIONS;
  return [
    { ...demo, blocks: [{ links: [{ title: "Run it", url: `/recipes/${recipe.slug}#demo` }] }] },
    { ...notes, blocks: [{ list: recipe.notes }] },
    { ...source, blocks: getRecipePaths(recipe).map((file) => ({ file })) },
  ];
}
