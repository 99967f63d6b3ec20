import { Suspense, type ReactNode } from "react";
import { toMetadata } from "@/reference/pages/metadata";
import { findRecipe } from "@/reference/recipes";
import { RecipePage } from "@/reference/recipes/recipe-page";
import { Demo } from "@/reference/recipes/server-actions/demo";

const recipe = findRecipe("server-actions")!;

export const metadata = toMetadata("/recipes/server-actions", recipe.title, recipe.summary);

/** This recipe has its own route, so that only this page accepts its actions. */
export default function Page({ searchParams }: PageProps<"/recipes/server-actions">): ReactNode {
  const arrival = searchParams.then(({ archived }) =>
    archived === undefined ? null : "The Archive action redirected you to this address.",
  );
  return (
    <RecipePage recipe={recipe}>
      <Demo>
        <p role="status" className="mt-2 min-h-5 text-muted-foreground max-sm:min-h-10">
          <Suspense>{arrival}</Suspense>
        </p>
      </Demo>
    </RecipePage>
  );
}
