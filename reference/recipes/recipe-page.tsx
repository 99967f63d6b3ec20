import Link from "next/link";
import type { ReactNode } from "react";
import { InstallCommand } from "../pages/install-command";
import { Prose } from "../pages/prose";
import { ReferenceLayout } from "../pages/reference-layout";
import { Note, PageFooter, PageTitle, PARAGRAPH, Points, Section } from "../pages/section";
import { SourceFiles, SourceView } from "../pages/source-view";
import { getInstallation, getRecipePaths } from "./files";
import { outlineRecipe, RECIPE_SECTIONS } from "./outline";
import type { Recipe } from "./types";

interface RecipePageProps {
  recipe: Recipe;
  /** Its running example. */
  children: ReactNode;
}

/** One recipe: its running example, how to install it, what to know, and its files. */
export function RecipePage({ recipe, children }: RecipePageProps): ReactNode {
  const { slug, title, summary, items, notes } = recipe;
  const installation = getInstallation(recipe);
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

      {installation && (
        <div className="mt-4">
          <InstallCommand item={installation.item} only="r/shadcn" />
        </div>
      )}

      <Section {...RECIPE_SECTIONS.demo}>{children}</Section>

      {installation && (
        <Section {...RECIPE_SECTIONS.install}>
          <p className={PARAGRAPH}>
            <Prose text={installation.text} />
          </p>
          <SourceView path={installation.usagePath} label="Show it with one import" />
          <Note title="What it needs">
            <Points texts={installation.needs} />
          </Note>
          <InstallCommand item={installation.item} only="r" />
        </Section>
      )}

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
