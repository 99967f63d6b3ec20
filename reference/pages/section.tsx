import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import { HeadingLink, toHeading, type Heading } from "./heading";
import { Prose } from "./prose";

/** The look of running text on a reference page. */
export const PARAGRAPH = "max-w-[70ch] text-[0.9375rem]/6.5";

/** A reference page's title, and what the page is about. */
export function PageTitle({ title, summary }: { title: string; summary: string }): ReactNode {
  return (
    <>
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-2 max-w-[80ch] text-base">
        <Prose text={summary} />
      </p>
    </>
  );
}

/** A titled part of a reference page. */
export function Section({ id, title, children }: Heading & { children: ReactNode }): ReactNode {
  return (
    <section
      id={id}
      aria-label={title}
      className="mt-12 grid scroll-mt-6 grid-cols-1 gap-4 first-of-type:mt-6"
    >
      <h2 className="text-lg font-semibold tracking-tight">
        <HeadingLink id={id} title={title} />
      </h2>
      {children}
    </section>
  );
}

/** A heading inside a section. */
export function Subheading({ className, ...heading }: Heading & { className?: string }): ReactNode {
  return (
    <h3 id={heading.id} className={cx("scroll-mt-8 text-base font-semibold", className)}>
      <HeadingLink {...heading} />
    </h3>
  );
}

/** A short titled text in a card. */
export function Note({
  title,
  id,
  children,
}: {
  title: string;
  id?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="rounded-xl border bg-card p-5 leading-6">
      <Subheading id={id ?? toHeading(title).id} title={title} className="mb-2 text-sm/6!" />
      {children}
    </div>
  );
}

/** The look of a list with bullets. */
export const LIST = "grid list-disc grid-cols-1 gap-1.5 pl-4 marker:text-muted-foreground";

/** Short texts as a list. */
export function Points({ texts }: { texts: string[] }): ReactNode {
  return (
    <ul className={LIST}>
      {texts.map((text) => (
        <li key={text}>
          <Prose text={text} />
        </li>
      ))}
    </ul>
  );
}
