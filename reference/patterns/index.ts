import { SLUGS } from "./list";
import type { Pattern, PatternContent } from "./types";

const folders = import.meta.glob<PatternContent>("./*/pattern.ts", {
  eager: true,
  import: "pattern",
});

/** Every pattern with its text. It drives the pages, the navigation, X-ray and `llms.txt`. */
export const PATTERNS: Pattern[] = SLUGS.map((slug) => {
  const content = folders[`./${slug}/pattern.ts`];
  if (!content) throw new Error(`reference/patterns/${slug}/pattern.ts is missing.`);
  return { slug, ...content };
});

/** The pattern with this slug, if there is one. */
export function findPattern(slug: string): Pattern | undefined {
  return PATTERNS.find((pattern) => pattern.slug === slug);
}
