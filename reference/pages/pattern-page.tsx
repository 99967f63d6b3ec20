import Link from "next/link";
import { type ReactNode } from "react";
import { cx } from "@/lib/hookboard/cx";
import { WIDGETS } from "@/components/xray/widgets";
import { getCompareHref } from "../compare/content";
import { findHook } from "../hooks";
import { PATTERNS } from "../patterns";
import type { Pattern } from "../patterns/types";
import { getSource } from "../registry/sources";
import { Highlighted } from "./code-area";
import { CodeBlock } from "./code-block";
import { examplePath } from "./example-path";
import { toHeading } from "./heading";
import { InstallCommand } from "./install-command";
import { pickLines } from "./key-lines";
import { LateFiles } from "./late-source";
import { LiveExample } from "./live-example";
import { NextStep } from "./next-step";
import { listArticles, PATTERN_SECTIONS as SECTIONS } from "./pattern-outline";
import { PriorArt } from "./prior-art";
import { Prose } from "./prose";
import {
  LIST,
  Note,
  PageFooter,
  PageTitle,
  PARAGRAPH,
  Points,
  Section,
  Subheading,
} from "./section";
import { SourceFiles, SourceView } from "./source-view";
import { Stage } from "./stage";
import { TEXTS } from "./texts";
import { TrapView } from "./trap-view";

/** One pattern: a demo, the idea, how to build it, its trap, who uses it, and its real source. */
export function PatternPage({ pattern }: { pattern: Pattern }): ReactNode {
  const { slug, title, summary, items, widgets, keyLines, origin } = pattern;
  const call = pickLines(getSource(examplePath(slug, "after")), keyLines.after);
  const next = PATTERNS[(PATTERNS.findIndex((each) => each.slug === slug) + 1) % PATTERNS.length]!;

  return (
    <>
      <PageTitle title={title} summary={summary} />
      <p className="mt-1 text-muted-foreground">{`Also called: ${pattern.otherNames.join(" · ")}`}</p>

      <Section {...SECTIONS.demo}>
        {/* On a phone there is room for only one of them at first, and that is the demo. The code
            waits there until what follows has been parsed, or the demo would push it down. */}
        <div className="group/demo grid grid-cols-1 gap-3">
          <CodeBlock
            name="How to call it"
            canCopy={false}
            className="max-sm:order-last max-sm:not-group-has-[+*]/demo:hidden"
          >
            <Highlighted lines={call} />
          </CodeBlock>
          <LiveExample slug={slug} name="demo" />
        </div>
        <LateFiles summary="The demo’s source" files={[{ path: examplePath(slug, "demo") }]} />
      </Section>

      <Section {...SECTIONS.idea}>
        <p className={PARAGRAPH}>
          <Prose text={pattern.problem} />
        </p>
        <p className={PARAGRAPH}>
          <Prose text={pattern.idea} />
        </p>
        <div className="grid grid-cols-1 gap-4 @5xl:grid-cols-2">
          <SourceView label="Before" path={examplePath(slug, "before")} marks={keyLines.before} />
          <SourceView label="After" path={examplePath(slug, "after")} marks={keyLines.after} />
        </div>
      </Section>

      <Section {...SECTIONS.build}>
        <p className={PARAGRAPH}>{TEXTS.build}</p>
        <SourceView path={examplePath(slug, "minimal")} />
        <Stage>
          <LiveExample slug={slug} name="minimal" />
        </Stage>
        <Note title="What the full hook adds">
          <Points texts={pattern.fullHookAdds} />
        </Note>
      </Section>

      <Section {...SECTIONS.trap}>
        {pattern.traps.map((trap) => (
          <TrapView key={trap.id} slug={slug} trap={trap} />
        ))}
      </Section>

      <Section {...SECTIONS.use}>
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
                  <Link href={WIDGETS[id].pages[0]} className="link">
                    {WIDGETS[id].name}
                  </Link>
                </li>
              ))}
            </ul>
          </Note>
        </div>
        <NextStep href={getCompareHref(slug)} label="Compare them">
          {TEXTS.compare}
        </NextStep>
        {pattern.questions.map(({ question, answer }) => (
          <div key={question} className={cx(PARAGRAPH, "mt-2")}>
            <Subheading {...toHeading(question)} />
            <p>
              <Prose text={answer} />
            </p>
          </div>
        ))}
      </Section>

      {origin && (
        <Section {...SECTIONS.origin}>
          <div className={`${PARAGRAPH} grid grid-cols-1 gap-3`}>
            <Points texts={listArticles(origin)} />
            <p>
              <Prose text={origin.differences} />
            </p>
          </div>
        </Section>
      )}

      <Section {...SECTIONS.users}>
        <PriorArt {...pattern} />
      </Section>

      <Section {...SECTIONS.source}>
        <InstallCommand item={items[0]!} />
        <ul className={LIST}>
          {items.map((item) => (
            <li key={item}>
              <Link href={`/hooks/${item}`} prefetch={false} className="link">
                {item}
              </Link>
              <span>{`: ${findHook(item)!.size}. Its page has its API and its install command.`}</span>
            </li>
          ))}
        </ul>
        <SourceFiles paths={pattern.sources} />
      </Section>

      <PageFooter path={`/patterns/${slug}`}>
        <Link href={`/patterns/${next.slug}`} className="link">
          {`Next: ${next.title}`}
        </Link>
      </PageFooter>
    </>
  );
}
