"use client";

import { lazy, type ComponentType, type ReactNode } from "react";
import type { Slug } from "@/lib/patterns";

// Lazy, so that a pattern's page downloads its own examples and no others.
const modules = import.meta.glob<{ default: ComponentType }>(
  "./examples/*/{demo,*.wrong,*.right}.tsx",
);
const EXAMPLES = Object.fromEntries(
  Object.entries(modules).map(([path, load]) => [path, lazy(load)]),
);

/** Runs the very file whose source the page shows. */
export function LiveExample({ slug, name }: { slug: Slug; name: string }): ReactNode {
  const Example = EXAMPLES[`./examples/${slug}/${name}.tsx`]!;
  return <Example />;
}
