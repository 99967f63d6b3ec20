import type { ReactNode } from "react";
import { CARDS, LinkCard } from "@/reference/pages/link-card";
import { toMetadata } from "@/reference/pages/metadata";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { PageFooter, PageTitle, Section } from "@/reference/pages/section";
import { TEXTS } from "@/reference/pages/texts";
import { RECIPES, type Recipe } from "@/reference/recipes";
import { getInstallation } from "@/reference/recipes/files";
import { RECIPE_GROUPS } from "@/reference/recipes/types";

export const metadata = toMetadata("/recipes", TEXTS.recipes.title, TEXTS.recipes.summary);

const GROUPS = Object.entries(RECIPE_GROUPS).map(([id, title]) => ({ id, title }));

export default function RecipesPage(): ReactNode {
  return (
    <ReferenceLayout href="/recipes" contents={GROUPS}>
      <PageTitle {...TEXTS.recipes} />
      {GROUPS.map((group) => (
        <Section key={group.id} {...group}>
          <ul className={CARDS}>
            {RECIPES.filter((recipe) => recipe.group === group.id).map((recipe) => (
              <LinkCard
                key={recipe.slug}
                href={`/recipes/${recipe.slug}`}
                title={recipe.title}
                summary={recipe.summary}
              >
                {describeKind(recipe)}
              </LinkCard>
            ))}
          </ul>
        </Section>
      ))}
      <PageFooter path="/recipes" />
    </ReferenceLayout>
  );
}

function describeKind(recipe: Recipe): string {
  const installation = getInstallation(recipe);
  if (!installation) return recipe.files ? "Files to copy" : "A guide";
  return `A screen to install · ${installation.needsNext ? "Next.js" : "Any React app"}`;
}
