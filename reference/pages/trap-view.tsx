import type { ReactNode } from "react";
import type { Slug } from "@/reference/patterns/list";
import { getSource } from "@/reference/registry/sources";
import { FixIt } from "../exercise/fix-it";
import { Difference } from "./difference";
import type { Trap } from "../patterns/types";
import { examplePath } from "./example-path";
import { Fold } from "./fold";
import { InstallLintCommand } from "./install-command";
import { LateFiles } from "./late-source";
import { NextStep } from "./next-step";
import { TEXTS } from "./texts";
import { listImports } from "./list-imports";
import { LiveExample } from "./live-example";
import { compilerVerdict, lintVerdict } from "./pattern-outline";
import { Prose } from "./prose";
import { Lead, PARAGRAPH, Subheading } from "./section";
import { TrapStage } from "./trap-stage";

/** A wrong and a right version running side by side, the lines that differ, and why. */
export function TrapView({ slug, trap }: { slug: Slug; trap: Trap }): ReactNode {
  const wrong = examplePath(slug, `${trap.id}.wrong`);
  const right = examplePath(slug, `${trap.id}.right`);
  const [lintLead, lintText] = lintVerdict(trap);

  return (
    <div
      role="group"
      aria-label={trap.title.replaceAll("`", "")}
      className="grid grid-cols-1 gap-4 not-last:mb-6"
    >
      <Subheading id={trap.id} title={trap.title} />
      <Lead lead="Try it." text={trap.tryThis} />
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <TrapStage isWrong>
          <LiveExample slug={slug} name={`${trap.id}.wrong`} />
        </TrapStage>
        <TrapStage isWrong={false}>
          <LiveExample slug={slug} name={`${trap.id}.right`} />
        </TrapStage>
      </div>
      <p className={PARAGRAPH}>{TEXTS.exercise}</p>
      <FixIt
        trapId={trap.id}
        hint={trap.hint}
        starter={toExercise(wrong)}
        answer={toExercise(right)}
        imports={listImports([wrong, right])}
      />
      <Fold summary="The answer: the lines that differ">
        <Difference wrong={wrong} right={right} />
        <LateFiles
          summary="Both versions in full"
          files={[
            { path: wrong, label: "Wrong: do not copy", canCopy: false },
            { path: right, label: "Right" },
          ]}
        />
      </Fold>
      <Lead lead="Why." text={trap.why} />
      <Lead lead={compilerVerdict(trap)} text={trap.compiler} />
      <Lead lead={lintLead} text={lintText} />
      {trap.isFoundByOurRule && (
        <>
          <NextStep href="/recipes/migrate" label="Find it and migrate">
            {TEXTS.migrate}
          </NextStep>
          <InstallLintCommand />
        </>
      )}
      {trap.alternative && (
        <LateFiles
          summary={trap.alternative.title}
          files={trap.alternative.files.map((file) => ({
            path: `reference/patterns/${slug}/${file}`,
          }))}
        >
          <p className={PARAGRAPH}>
            <Prose text={trap.alternative.text} />
          </p>
        </LateFiles>
      )}
    </div>
  );
}

/** A version's code without the lines that are there for this repository's own tools. */
function toExercise(path: string): string {
  return getSource(path).code.replace(/^ *\/\/ (WRONG|eslint-).*\n+/gm, "");
}
