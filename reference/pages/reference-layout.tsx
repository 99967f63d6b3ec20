import Link from "next/link";
import type { ReactNode } from "react";
import { PATTERNS } from "../patterns";

const LINKS = [
  { href: "/patterns", title: "Which one?" },
  ...PATTERNS.map(({ slug, title }) => ({ href: `/patterns/${slug}`, title })),
];

/** A reference page, with links to all the others: beside it, or below it on a phone. */
export function ReferenceLayout({
  href,
  children,
}: {
  href: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-10 lg:grid-cols-[12rem_minmax(0,68rem)]">
      <article className="lg:col-start-2 lg:row-start-1">{children}</article>
      <nav
        aria-label="Patterns"
        className="grid gap-0.5 max-lg:border-t max-lg:pt-4 lg:sticky lg:top-6 lg:row-start-1"
      >
        {LINKS.map((link) => (
          <Link
            key={link.href}
            href={link.href}
            aria-current={link.href === href ? "page" : undefined}
            className="rounded-md px-3 py-2 text-muted-foreground hover:text-foreground aria-[current]:bg-primary/10 aria-[current]:font-medium aria-[current]:text-primary"
          >
            {link.title}
          </Link>
        ))}
      </nav>
    </div>
  );
}
