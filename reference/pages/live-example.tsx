"use client";

import { lazy, type ComponentType, type ReactNode } from "react";
import type { Slug } from "@/reference/patterns/list";
import { ResetOnLeave } from "./reset-on-leave";

// One lazy chunk per pattern: a page downloads its own examples, and what they share only once.
const folders = import.meta.glob<{ default: Record<string, ComponentType> }>(
  "../patterns/*/examples.ts",
);

const RUNNERS = Object.fromEntries(
  Object.entries(folders).map(([path, load]) => [
    path,
    lazy(async () => {
      const examples = (await load()).default;
      function Runner({ name }: { name: string }): ReactNode {
        const Example = examples[`./${name}.tsx`]!;
        return <Example />;
      }
      return { default: Runner };
    }),
  ]),
);

/** Runs the very file whose source the page shows. */
export function LiveExample({ slug, name }: { slug: Slug; name: string }): ReactNode {
  const Runner = RUNNERS[`../patterns/${slug}/examples.ts`]!;
  return (
    <ResetOnLeave>
      <Runner name={name} />
    </ResetOnLeave>
  );
}
