import type { ReactNode } from "react";
import { OrdersScreen } from "@/components/recipes/url-table";
import { toMetadata } from "@/reference/pages/metadata";
import { findRecipe } from "@/reference/recipes";
import { RecipePage } from "@/reference/recipes/recipe-page";
import { createApi } from "@/reference/recipes/url-table/api";
import { UrlControls } from "@/reference/recipes/url-table/demo";

const recipe = findRecipe("url-table")!;

export const metadata = toMetadata("/recipes/url-table", recipe.title, recipe.summary);

/** This recipe has its own route, because its demo is a Server Component that reads the URL. */
export default function UrlTablePage({ searchParams }: PageProps<"/recipes/url-table">): ReactNode {
  return (
    <RecipePage recipe={recipe}>
      <UrlControls />
      <div role="group" aria-label="Running example">
        <OrdersScreen searchParams={searchParams} api={createApi(searchParams)} />
      </div>
    </RecipePage>
  );
}
