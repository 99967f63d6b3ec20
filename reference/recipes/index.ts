import { SCREENS } from "./screens";
import { SNIPPETS } from "./snippets";
import { RECIPE_GROUPS, type Recipe } from "./types";

export type { Recipe };

/** Every recipe, group by group, with the whole screens first in each. */
export const RECIPES: Recipe[] = Object.keys(RECIPE_GROUPS).flatMap((id) =>
  [...SCREENS, ...SNIPPETS].filter(({ group }) => group === id),
);

/** The recipe with this slug, if there is one. */
export function findRecipe(slug: string): Recipe | undefined {
  return RECIPES.find((recipe) => recipe.slug === slug);
}
