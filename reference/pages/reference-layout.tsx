import Link from "next/link";
import type { ReactNode } from "react";
import { capitalize } from "@/lib/capitalize";
import { cx } from "@/lib/hookboard/cx";
import { SolvedMark } from "../exercise/solved-mark";
import { HOOKS } from "../hooks";
import { PATTERNS } from "../patterns";
import { RECIPES } from "../recipes";
import { Contents } from "./contents";
import type { Heading } from "./heading";

interface PageLink {
  href: string;
  title: string;
  trapIds?: string[];
}

/** The links beside a page, by the first part of its path. */
const BOOKS: Record<string, PageLink[]> = {
  patterns: [
    { href: "/patterns", title: "Which one?" },
    { href: "/compare", title: "Compare them all" },
    ...PATTERNS.map(({ slug, title, traps }) => ({
      href: `/patterns/${slug}`,
      title,
      trapIds: traps.map(({ id }) => id),
    })),
  ],
  hooks: [
    { href: "/hooks", title: "All hooks" },
    ...HOOKS.map(({ name }) => ({ href: `/hooks/${name}`, title: name })),
  ],
  recipes: [
    { href: "/recipes", title: "All recipes" },
    ...RECIPES.map(({ slug, title }) => ({ href: `/recipes/${slug}`, title })),
  ],
};

interface ReferenceLayoutProps {
  href: string;
  contents?: Heading[];
  /** Gives the page the room of the contents, which then fold above it. */
  isWide?: boolean;
  children: ReactNode;
}

/** A reference page, between links to the others and its contents. With no room, those fold above. */
export function ReferenceLayout({
  href,
  contents,
  isWide,
  children,
}: ReferenceLayoutProps): ReactNode {
  const book = href === "/compare" ? "patterns" : href.split("/")[1]!;
  const pages = (
    <nav
      aria-label={capitalize(book)}
      className="grid gap-0.5 *:flex *:items-center *:justify-between *:gap-2 *:rounded-md *:px-3 *:py-1.5 *:text-muted-foreground *:hover:text-foreground *:aria-[current]:bg-primary/10 *:aria-[current]:font-medium *:aria-[current]:text-primary"
    >
      {BOOKS[book]!.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          prefetch={false}
          aria-current={link.href === href ? "page" : undefined}
        >
          <span>{link.title}</span>
          {link.trapIds && <SolvedMark trapIds={link.trapIds} />}
        </Link>
      ))}
    </nav>
  );
  // Only these fields go to the browser. The outline also holds the text for the search.
  const headings = contents && (
    <Contents headings={contents.map(({ id, title, isSub }) => ({ id, title, isSub }))} />
  );

  return (
    <div
      className={cx(
        "grid grid-cols-1 items-start gap-x-6 lg:grid-cols-[12.5rem_minmax(0,1fr)] 2xl:gap-x-10",
        !isWide && "xl:grid-cols-[12.5rem_minmax(0,1fr)_12.25rem]",
      )}
    >
      <div className={cx(RAIL, "max-lg:hidden")}>{pages}</div>
      <article className="@container">
        <div
          className={cx(
            "mb-4 flex flex-wrap items-start gap-2",
            !isWide && (headings ? "xl:hidden" : "lg:hidden"),
          )}
        >
          <Menu title={`All ${book}`} className="lg:hidden">
            {pages}
          </Menu>
          {headings && <Menu title="On this page">{headings}</Menu>}
        </div>
        {children}
      </article>
      {headings && !isWide && (
        <div className={cx(RAIL, "max-xl:hidden")}>
          <p className="px-3 py-1.5 text-xs font-medium text-muted-foreground">On this page</p>
          {headings}
        </div>
      )}
    </div>
  );
}

const RAIL =
  "sticky top-[calc(var(--header-height)+1.25rem)] -m-1 max-h-[calc(100dvh-var(--header-height)-2rem)] overflow-y-auto p-1";

function Menu(props: { title: string; className?: string; children: ReactNode }): ReactNode {
  return (
    <details
      className={cx("flex-1 rounded-lg border bg-card open:basis-full open:pb-2", props.className)}
    >
      <summary className="rounded-lg px-3 py-1.5 font-medium whitespace-nowrap">
        {props.title}
      </summary>
      {props.children}
    </details>
  );
}
