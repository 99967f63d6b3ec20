import type { ReactNode } from "react";
import { toMetadata } from "@/reference/pages/metadata";
import { findRecipe } from "@/reference/recipes";
import { MigratePage } from "@/reference/recipes/migrate/migrate-page";

const recipe = findRecipe("migrate")!;

export const metadata = toMetadata("/recipes/migrate", recipe.title, recipe.summary);

export default function Page(): ReactNode {
  return <MigratePage recipe={recipe} />;
}
