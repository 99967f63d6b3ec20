import { Suspense, type ReactNode } from "react";
import { toMetadata } from "@/reference/pages/metadata";
import { Stage } from "@/reference/pages/stage";
import { findRecipe } from "@/reference/recipes";
import { RecipePage } from "@/reference/recipes/recipe-page";
import { Invoices } from "@/reference/recipes/server-actions/invoices";

const recipe = findRecipe("server-actions")!;

export const metadata = toMetadata("/recipes/server-actions", recipe.title, recipe.summary);

/** This recipe has its own route, so that only this page accepts its actions. */
export default function Page({ searchParams }: PageProps<"/recipes/server-actions">): ReactNode {
  const arrival = searchParams.then(({ archived }) =>
    archived === undefined ? null : "The Archive action redirected you to this address.",
  );
  return (
    <RecipePage recipe={recipe}>
      <Stage>
        <Invoices />
        <p role="status" className="min-h-5 w-full text-muted-foreground max-sm:min-h-10">
          <Suspense>{arrival}</Suspense>
        </p>
      </Stage>
    </RecipePage>
  );
}
