import Link from "next/link";
import type { ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import { WIDGETS } from "@/components/xray/widgets";
import { PATTERNS } from "../patterns";
import type { Pattern } from "../patterns/types";
import { examplePath } from "./example-path";
import { InstallCommand } from "./install-command";
import { LiveExample } from "./live-example";
import { Prose } from "./prose";
import { Note, PARAGRAPH, Section } from "./section";
import { Fold, SourceView } from "./source-view";
import { TrapView } from "./trap-view";

/** One pattern: the idea, a demo, its trap, when to use it, and its real source. */
export function PatternPage({ pattern }: { pattern: Pattern }): ReactNode {
  const { slug, title, summary, items, widgets } = pattern;
  const next = PATTERNS[(PATTERNS.findIndex((each) => each.slug === slug) + 1) % PATTERNS.length]!;

  return (
    <>
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-2 text-base">{summary}</p>
      <p className="mt-1 text-muted-foreground">{`Also called: ${pattern.otherNames.join(" · ")}`}</p>

      <Section id="idea" title="The problem and the idea">
        <p className={PARAGRAPH}>
          <Prose text={pattern.problem} />
        </p>
        <p className={PARAGRAPH}>
          <Prose text={pattern.idea} />
        </p>
        <div className="grid grid-cols-1 gap-4 xl:grid-cols-2">
          <SourceView label="Before" path={examplePath(slug, "before")} />
          <SourceView label="After" path={examplePath(slug, "after")} />
        </div>
      </Section>

      <Section id="demo" title="Live demo">
        <LiveExample slug={slug} name="demo" />
        <Fold summary="The demo’s source">
          <SourceView path={examplePath(slug, "demo")} />
        </Fold>
      </Section>

      <Section id="trap" title="The trap">
        {pattern.traps.map((trap) => (
          <TrapView key={trap.id} slug={slug} trap={trap} />
        ))}
      </Section>

      <Section id="use" title="In practice">
        <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
          <Note title="When to use it">
            <Points texts={pattern.useWhen} />
          </Note>
          <Note title="When not to">
            <Points texts={pattern.avoidWhen} />
          </Note>
          <Note title="How to test it">
            <Prose text={pattern.testing} />
          </Note>
          <Note title="Where the dashboard uses it">
            <ul className={LIST}>
              {widgets.map((id) => (
                <li key={id}>
                  <Link href={WIDGETS[id].href} className="link">
                    {WIDGETS[id].name}
                  </Link>
                </li>
              ))}
            </ul>
          </Note>
        </div>
        {pattern.questions.map(({ question, answer }) => (
          <div key={question} className={cx(PARAGRAPH, "mt-2")}>
            <h3 className="font-semibold">
              <Prose text={question} />
            </h3>
            <p>
              <Prose text={answer} />
            </p>
          </div>
        ))}
      </Section>

      <Section id="source" title="Take it with you">
        {items.map((item) => (
          <InstallCommand key={item} item={item} />
        ))}
        {pattern.sources.map((path, index) => (
          <Fold key={path} summary={path.split("/").at(-1)!} open={index === 0}>
            <SourceView path={path} />
          </Fold>
        ))}
      </Section>

      <p className="mt-12 flex flex-wrap justify-between gap-4 border-t pt-4">
        <a href={`/patterns/${slug}.md`} className="link">
          This page as Markdown
        </a>
        <Link href={`/patterns/${next.slug}`} className="link">
          {`Next: ${next.title}`}
        </Link>
      </p>
    </>
  );
}

const LIST = "grid list-disc gap-1.5 pl-4 marker:text-muted-foreground";

function Points({ texts }: { texts: string[] }): ReactNode {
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
