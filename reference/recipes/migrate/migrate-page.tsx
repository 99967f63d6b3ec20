import type { ReactNode } from "react";
import { CodeBlock } from "../../pages/code-block";
import { Difference } from "../../pages/difference";
import { InstallLintCommand } from "../../pages/install-command";
import { LateFold } from "../../pages/late-source";
import { LiveFile } from "../../pages/live-file";
import { Prose } from "../../pages/prose";
import { ReferenceLayout } from "../../pages/reference-layout";
import {
  Lead,
  PageFooter,
  PageTitle,
  PARAGRAPH,
  Points,
  Section,
  Subheading,
} from "../../pages/section";
import { SourceView } from "../../pages/source-view";
import { Stage } from "../../pages/stage";
import type { Recipe } from "..";
import { CONFIG_EXAMPLE, MIGRATE, ROLLOUT, WAYS_OUT } from "./content";

const pathOf = (name: string): string => `reference/recipes/migrate/${name}.tsx`;

/** The bug running, the rule that finds it, and each way out as a diff that runs too. */
export function MigratePage({ recipe }: { recipe: Recipe }): ReactNode {
  const { bug, find, waysOut, rollout } = MIGRATE;
  const subheadings = WAYS_OUT.map(({ id, title }) => ({ id, title, isSub: true }));

  return (
    <ReferenceLayout
      href="/recipes/migrate"
      contents={[bug, find, waysOut, ...subheadings, rollout]}
    >
      <PageTitle title={recipe.title} summary={recipe.summary} />

      <Section id={bug.id} title={bug.title}>
        <p className={PARAGRAPH}>
          <Prose text={bug.text} />
        </p>
        <Stage>
          <LiveFile path={pathOf("example")} />
        </Stage>
        <SourceView path={pathOf("example")} label="Wrong: do not copy" canCopy={false} />
        <LateFold path={pathOf("dialog")} />
      </Section>

      <Section id={find.id} title={find.title}>
        <p className={PARAGRAPH}>
          <Prose text={find.text} />
        </p>
        <InstallLintCommand />
        <CodeBlock name="the ESLint config" caption="In your ESLint config" canCopy={false}>
          <code className="block px-4">{CONFIG_EXAMPLE}</code>
        </CodeBlock>
      </Section>

      <Section {...waysOut}>
        {WAYS_OUT.map(({ id, title, how, cost }) => (
          <div
            key={id}
            role="group"
            aria-label={title}
            className="grid grid-cols-1 gap-4 not-last:mb-6"
          >
            <Subheading id={id} title={title} />
            <Lead lead="How." text={how} />
            <Stage>
              <LiveFile path={pathOf(id)} />
            </Stage>
            <Difference wrong={pathOf("example")} right={pathOf(id)} />
            <Lead lead="What it costs." text={cost} />
            <LateFold path={pathOf(id)} />
          </div>
        ))}
      </Section>

      <Section {...rollout}>
        <div className={PARAGRAPH}>
          <Points texts={ROLLOUT} />
        </div>
      </Section>

      <PageFooter path="/recipes/migrate" />
    </ReferenceLayout>
  );
}
