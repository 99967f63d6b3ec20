import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LiveFile } from "@/reference/recipes/live-file";
import { toMetadata } from "@/reference/pages/metadata";
import { Stage } from "@/reference/pages/stage";
import { findRecipe, RECIPES } from "@/reference/recipes";
import { RecipePage } from "@/reference/recipes/recipe-page";

type Props = PageProps<"/recipes/[recipe]">;

// Each page is prerendered, so a navigation waits for it instead of showing a placeholder.
export const instant = false;

export function generateStaticParams(): { recipe: string }[] {
  return RECIPES.filter(({ hasOwnRoute }) => !hasOwnRoute).map(({ slug }) => ({
    recipe: slug,
  }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug, title, summary } = findRecipe((await params).recipe) ?? notFound();
  return toMetadata(`/recipes/${slug}`, title, summary);
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const recipe = findRecipe((await params).recipe) ?? notFound();
  const path = `reference/recipes/${recipe.slug}/example.tsx`;
  return (
    <RecipePage recipe={recipe}>
      {recipe.screen ? (
        <LiveFile path={path} isKept />
      ) : (
        <Stage>
          <LiveFile path={path} />
        </Stage>
      )}
    </RecipePage>
  );
}
