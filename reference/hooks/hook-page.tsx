import Link from "next/link";
import { Fragment, type ReactNode } from "react";
import { Highlighted } from "../pages/code-area";
import { CodeBlock } from "../pages/code-block";
import { InstallCommand, InstallTestsCommand } from "../pages/install-command";
import { LiveFile } from "./live-file";
import { Prose } from "../pages/prose";
import {
  Note,
  PageFooter,
  PARAGRAPH,
  PageTitle,
  Points,
  Section,
  Subheading,
} from "../pages/section";
import { SourceFiles, SourceView } from "../pages/source-view";
import { Stage } from "../pages/stage";
import type { Hook } from ".";
import { ApiTable } from "./api-table";
import { HOOK_SECTIONS as SECTIONS } from "./outline";

/** One registry item: what it is for, how to get it, its API, its edge cases and its source. */
export function HookPage({ hook }: { hook: Hook }): ReactNode {
  const {
    name,
    examplePath,
    recipes,
    summary,
    needs,
    patterns,
    exports,
    rules,
    edges,
    files,
    size,
  } = hook;

  return (
    <>
      <PageTitle title={name} summary={summary} />
      <p className="mt-2 flex flex-wrap gap-x-3 gap-y-1">
        <span className="text-muted-foreground">Pattern:</span>
        {patterns.map(({ slug, title }) => (
          <Link key={slug} href={`/patterns/${slug}`} className="link">
            {title}
          </Link>
        ))}
        {patterns.length === 0 && (
          <Link href="/patterns#plain-hook" className="link">
            A plain hook
          </Link>
        )}
      </p>

      <Section {...SECTIONS.example}>
        <Stage>
          <LiveFile path={examplePath} />
        </Stage>
        <SourceView path={examplePath} />
        {recipes.length > 0 && (
          <p className="flex flex-wrap gap-x-3 gap-y-1">
            <span className="text-muted-foreground">Recipes:</span>
            {recipes.map(({ slug, title }) => (
              <Link key={slug} href={`/recipes/${slug}`} prefetch={false} className="link">
                {title}
              </Link>
            ))}
          </p>
        )}
      </Section>

      <Section {...SECTIONS.rules}>
        <div className={PARAGRAPH}>
          <Points texts={rules} />
        </div>
      </Section>

      <Section {...SECTIONS.install}>
        <p className={PARAGRAPH}>{`It installs ${size}, including comments.`}</p>
        <InstallCommand item={name} />
        <InstallTestsCommand item={name} />
        <Note title="What it needs">
          <Points texts={needs} />
        </Note>
      </Section>

      <Section {...SECTIONS.api}>
        {exports.map((each) => (
          <Fragment key={each.name}>
            <Subheading id={each.name} title={each.name} className="font-mono not-nth-2:mt-6" />
            {each.description !== summary && (
              <p className={PARAGRAPH}>
                <Prose text={each.description} />
              </p>
            )}
            {each.example && <Usage {...each} />}
            {each.tables.map((table) => (
              <ApiTable key={table.title} owner={each.name} {...table} />
            ))}
          </Fragment>
        ))}
      </Section>

      <Section {...SECTIONS.edges}>
        <div className={PARAGRAPH}>
          <Points texts={edges} />
        </div>
      </Section>

      <Section {...SECTIONS.source}>
        <SourceFiles paths={files} />
      </Section>

      <PageFooter path={`/hooks/${name}`} />
    </>
  );
}

/** The short example from an export's doc comment. It is a fragment, so it has no Copy button. */
function Usage({ name, exampleLines }: Hook["exports"][number]): ReactNode {
  return (
    <CodeBlock name={`the usage of ${name}`} caption="Usage, in outline" canCopy={false}>
      <Highlighted lines={exampleLines} />
    </CodeBlock>
  );
}
