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
      <h1 className="text-3xl font-bold tracking-tight max-sm:text-2xl">{title}</h1>
      <p className="mt-2 max-w-[75ch] text-base/7 sm:text-[1.0625rem]/7">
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
      className="mt-14 grid scroll-mt-4 grid-cols-1 gap-4 first-of-type:mt-6"
    >
      <h2 className="border-b pb-2 text-[1.375rem]/7 font-semibold tracking-tight max-sm:text-xl">
        <HeadingLink id={id} title={title} />
      </h2>
      {children}
    </section>
  );
}

/** A heading inside a section. */
export function Subheading({ className, ...heading }: Heading & { className?: string }): ReactNode {
  return (
    <h3 id={heading.id} className={cx("scroll-mt-6 text-[1.0625rem]/6 font-semibold", className)}>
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
      <Subheading
        id={id ?? toHeading(title).id}
        title={title}
        className="mb-2 text-[0.9375rem]/6!"
      />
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

/** The end of a reference page, with the link to its Markdown version. */
export function PageFooter({ path, children }: { path: string; children?: ReactNode }): ReactNode {
  return (
    <p className="mt-12 flex flex-wrap justify-between gap-4 border-t pt-4">
      <a href={`${path}.md`} className="link">
        This page as Markdown
      </a>
      {children}
    </p>
  );
}

/** A paragraph that opens with a few words in bold. */
export function Lead({ lead, text }: { lead: string; text: string }): ReactNode {
  return (
    <p className={PARAGRAPH}>
      <strong className="font-semibold">{lead}</strong> <Prose text={text} />
    </p>
  );
}
