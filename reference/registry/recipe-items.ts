import "server-only";
import { RECIPES, type Recipe } from "../recipes";
import { buildItem, describe, type RegistryItem, type Sources } from "./registry";

export interface RecipeItem extends RegistryItem {
  categories: ["recipe"];
  /** "next" for a screen that runs only in Next.js, and otherwise "react". */
  meta: { framework: "next" | "react" };
  /** What the CLI prints after installing. */
  docs: string;
}

/** One item for each recipe that is a whole screen. */
export function buildRecipeItems(sources: Sources): RecipeItem[] {
  return RECIPES.filter(({ screen }) => screen).map((recipe) => buildRecipeItem(sources, recipe));
}

export function buildRecipeItem(sources: Sources, recipe: Recipe): RecipeItem {
  const { slug, title, summary, screen } = recipe;
  const folder = `components/recipes/${slug}`;
  const item = buildItem(sources, `${folder}/index.tsx`, `recipe-${slug}`);
  const needsNext = item.files.some(({ content }) => content.includes(' from "next/'));
  return {
    ...describe(item, title, summary.replaceAll("`", "")),
    categories: ["recipe"],
    meta: { framework: needsNext ? "next" : "react" },
    docs: `Render ${screen?.component} from ${folder}. For your own backend, replace ${screen?.backend} there.`,
  };
}
