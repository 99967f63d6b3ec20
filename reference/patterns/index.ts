import { WIDGETS, type WidgetId } from "@/components/xray/widgets";
import { SLUGS, type Slug } from "./list";
import type { Pattern, PatternContent } from "./types";

const folders = import.meta.glob<PatternContent>("./*/pattern.ts", {
  eager: true,
  import: "pattern",
});

/** Every pattern with its text. It drives the pages, the navigation and `llms.txt`. */
export const PATTERNS: Pattern[] = SLUGS.map((slug) => {
  const content = folders[`./${slug}/pattern.ts`];
  if (!content) throw new Error(`reference/patterns/${slug}/pattern.ts is missing.`);
  const widgets = (Object.keys(WIDGETS) as WidgetId[]).filter((id) =>
    // A widget that names a pattern which does not exist is a type error here.
    (WIDGETS[id].patterns satisfies readonly Slug[] as readonly Slug[]).includes(slug),
  );
  return { slug, widgets, ...content };
});

/** The pattern with this slug, if there is one. */
export function findPattern(slug: string): Pattern | undefined {
  return PATTERNS.find((pattern) => pattern.slug === slug);
}
