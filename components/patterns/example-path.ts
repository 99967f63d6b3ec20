import type { Slug } from "@/lib/patterns";

/** Where a pattern's example lives, from the project's root. */
export function examplePath(slug: Slug, name: string): string {
  return `components/patterns/examples/${slug}/${name}.tsx`;
}
