import Link from "next/link";
import type { ReactNode } from "react";
import { ReferenceLayout } from "../pages/reference-layout";
import { PageFooter, PageTitle, PARAGRAPH, Points, Section } from "../pages/section";
import { SourceFiles } from "../pages/source-view";
import { getRecipePaths, type Recipe } from ".";
import { outlineRecipe, RECIPE_SECTIONS } from "./outline";

interface RecipePageProps {
  recipe: Recipe;
  /** Its running example. */
  children: ReactNode;
}

/** One recipe: its running example, what to know, and its files. */
export function RecipePage({ recipe, children }: RecipePageProps): ReactNode {
  const { slug, title, summary, items, notes } = recipe;
  return (
    <ReferenceLayout href={`/recipes/${slug}`} contents={outlineRecipe(recipe)}>
      <PageTitle title={title} summary={summary} />
      <p className="mt-2 flex flex-wrap gap-x-3 gap-y-1">
        <span className="text-muted-foreground">Uses:</span>
        {items.map((item) => (
          <Link key={item} href={`/hooks/${item}`} className="link">
            {item}
          </Link>
        ))}
      </p>

      <Section {...RECIPE_SECTIONS.demo}>{children}</Section>

      <Section {...RECIPE_SECTIONS.notes}>
        <div className={PARAGRAPH}>
          <Points texts={notes} />
        </div>
      </Section>

      <Section {...RECIPE_SECTIONS.source}>
        <SourceFiles paths={getRecipePaths(recipe)} />
      </Section>

      <PageFooter path={`/recipes/${slug}`} />
    </ReferenceLayout>
  );
}
