"use client";

import type { ComponentProps, ReactNode } from "react";
import { PageError } from "@/components/shell/page-error";

/** Catches what fails in the shell itself, or in an embedded page. */
export default function RootError(props: ComponentProps<typeof PageError>): ReactNode {
  return (
    <main className="p-6">
      <PageError {...props} />
    </main>
  );
}
