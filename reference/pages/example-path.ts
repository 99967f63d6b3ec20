import type { Slug } from "@/reference/patterns/list";

/** Where a pattern's example lives, from the project's root. */
export function examplePath(slug: Slug, name: string): string {
  return `reference/patterns/${slug}/${name}.tsx`;
}
