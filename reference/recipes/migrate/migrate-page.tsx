import type { ReactNode } from "react";
import { CodeBlock } from "../../pages/code-block";
import { Difference } from "../../pages/difference";
import { InstallCommand, InstallLintCommand } from "../../pages/install-command";
import { LateFold } from "../../pages/late-source";
import { LiveFile } from "./live-file";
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
import { SourceFiles, SourceView } from "../../pages/source-view";
import { Stage } from "../../pages/stage";
import type { Recipe } from "..";
import {
  CONFIGS,
  MIGRATE,
  OPENINGS_PATH,
  pathOf,
  ROLLOUT,
  TEST_PATH,
  toFreshHeading,
  WAYS_OUT,
} from "./content";
import { MIGRATE_OUTLINE } from "./outline";

/** The bug running, the rule that finds it, and each way out as a diff that runs too. */
export function MigratePage({ recipe }: { recipe: Recipe }): ReactNode {
  const { bug, find, waysOut, shapes, fresh, native, test, rollout } = MIGRATE;

  return (
    <ReferenceLayout href="/recipes/migrate" contents={MIGRATE_OUTLINE}>
      <PageTitle title={recipe.title} summary={recipe.summary} />

      <Section id={bug.id} title={bug.title}>
        <Text text={bug.text} />
        <Stage>
          <LiveFile path={pathOf("example")} />
        </Stage>
        <SourceFiles
          paths={["example", "dialog"].map(pathOf)}
          label="Wrong: do not copy"
          canCopy={false}
        />
      </Section>

      <Section id={find.id} title={find.title}>
        <Text text={find.text} />
        <InstallLintCommand />
        {CONFIGS.map(({ name, caption, code }) => (
          <CodeBlock key={name} name={name} caption={caption}>
            <code className="block px-4">{code}</code>
          </CodeBlock>
        ))}
      </Section>

      <Section {...waysOut}>
        <Text text={waysOut.text} points={waysOut.choices} />
        {WAYS_OUT.map(({ id, title, how, steps, cost }) => (
          <div
            key={id}
            role="group"
            aria-label={title}
            className="grid grid-cols-1 gap-4 not-last:mb-6"
          >
            <Subheading id={id} title={title} />
            <Lead lead="How." text={how} />
            <Text points={steps} />
            {id === "same-callers" && <InstallCommand item="use-stable-component" />}
            <Stage>
              <LiveFile path={pathOf(id)} />
            </Stage>
            <Difference wrong={pathOf("example")} right={pathOf(id)} />
            <Lead lead="What it costs." text={cost} />
            <LateFold path={pathOf(id)} />
          </div>
        ))}
      </Section>

      <Section {...shapes}>
        <Text text={shapes.text} points={shapes.list} />
      </Section>

      <Section id={fresh.id} title={fresh.title}>
        <p className={PARAGRAPH}>{fresh.text}</p>
        <Stage>
          <LiveFile path={pathOf("fresh/stale")} />
        </Stage>
        <SourceFiles
          paths={["fresh/stale", "fresh/people"].map(pathOf)}
          label="Wrong: do not copy"
          canCopy={false}
        />
        <Text text={fresh.where} points={fresh.lookFor} />
        <Text text={fresh.advice} />
        <SourceView path={OPENINGS_PATH} />
        <Text points={fresh.rules} />
        {WAYS_OUT.map((way) => (
          <div key={way.id} className="mt-2 grid grid-cols-1 gap-4">
            <Subheading {...toFreshHeading(way)} />
            <Text text={way.key} />
            <Stage>
              <LiveFile path={pathOf(`fresh/${way.id}`)} />
            </Stage>
            <Difference wrong={pathOf("fresh/stale")} right={pathOf(`fresh/${way.id}`)} />
          </div>
        ))}
        <Subheading id={native.id} title={native.title} className="mt-2" />
        <Text text={native.text} />
        <Stage>
          <LiveFile path={pathOf("fresh/native")} />
        </Stage>
        <LateFold path={pathOf("fresh/native")} />
        <Subheading id={test.id} title={test.title} className="mt-2" />
        <p className={PARAGRAPH}>{test.text}</p>
        <SourceView path={TEST_PATH} />
      </Section>

      <Section {...rollout}>
        <Text points={ROLLOUT} />
      </Section>

      <PageFooter path="/recipes/migrate" />
    </ReferenceLayout>
  );
}

/** A paragraph, a list, or a paragraph that leads into a list. */
function Text({ text, points }: { text?: string; points?: string[] }): ReactNode {
  return (
    <div className={`${PARAGRAPH} grid grid-cols-1 gap-2`}>
      {text && (
        <p>
          <Prose text={text} />
        </p>
      )}
      {points && <Points texts={points} />}
    </div>
  );
}
