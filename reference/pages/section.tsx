import type { ReactNode } from "react";

/** A titled part of a reference page. */
export function Section({
  id,
  title,
  children,
}: {
  id: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section id={id} aria-label={title} className="mt-12 grid scroll-mt-6 grid-cols-1 gap-4">
      <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
      {children}
    </section>
  );
}

/** The look of running text on a reference page. */
export const PARAGRAPH = "max-w-[70ch] text-[0.9375rem]/6.5";

/** A short titled text in a card. */
export function Note({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="rounded-xl border bg-card p-5 leading-6">
      <h3 className="mb-2 font-semibold">{title}</h3>
      {children}
    </div>
  );
}
