"use client";

import { lazy, type ComponentType, type ReactNode } from "react";
import { ResetOnLeave } from "./reset-on-leave";

// One lazy chunk per file, so a page downloads only its own example.
const files = import.meta.glob<{ default: ComponentType }>([
  "/reference/hooks/examples/*.tsx",
  "/reference/recipes/*/example.tsx",
  "/reference/recipes/migrate/{same-callers,element,with-props}.tsx",
  "/reference/recipes/migrate/fresh/{stale,native,same-callers,element,with-props}.tsx",
]);
const EXAMPLES = new Map(
  Object.entries(files).map(([path, load]) => [path.slice(1), { Example: lazy(load) }]),
);

/** Runs the example of a hook or a recipe: the same file whose source the page shows. */
export function LiveFile({ path }: { path: string }): ReactNode {
  const { Example } = EXAMPLES.get(path)!;
  return (
    <ResetOnLeave>
      <Example />
    </ResetOnLeave>
  );
}
