import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HOOKS } from "@/reference/hooks";
import { APP_HOOKS } from "@/reference/hooks/app-hooks";
import { HOOK_GROUPS } from "@/reference/hooks/records";
import { CARDS, LinkCard } from "@/reference/pages/link-card";
import { NextStep } from "@/reference/pages/next-step";
import { Prose } from "@/reference/pages/prose";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { PageTitle, PARAGRAPH, Section, Subheading } from "@/reference/pages/section";
import { SourceView } from "@/reference/pages/source-view";
import { TEXTS } from "@/reference/pages/texts";

export const metadata: Metadata = { title: "Hooks", description: TEXTS.hooks.summary };

const GROUPS = Object.entries(HOOK_GROUPS).map(([id, title]) => ({ id, title }));
const RECIPE_LIST = { id: "recipes", title: "Recipes" };
const OWN = { id: "own", title: "This app’s own hooks" };

export default function HooksPage(): ReactNode {
  return (
    <ReferenceLayout href="/hooks" contents={[...GROUPS, RECIPE_LIST, OWN]}>
      <PageTitle {...TEXTS.hooks} />
      {GROUPS.map((group) => (
        <Section key={group.id} {...group}>
          <ul className={CARDS}>
            {HOOKS.filter((hook) => hook.group === group.id).map(
              ({ name, summary, patterns, size }) => (
                <LinkCard
                  key={name}
                  href={`/hooks/${name}`}
                  title={<code>{name}</code>}
                  summary={summary.split(/(?<=\.) /)[0]!}
                >
                  {[patterns[0]?.title ?? "A plain hook", size].join(" · ")}
                </LinkCard>
              ),
            )}
          </ul>
        </Section>
      ))}
      <Section {...RECIPE_LIST}>
        <NextStep href="/recipes" label="See the recipes">
          {TEXTS.recipes.summary}
        </NextStep>
      </Section>
      <Section {...OWN}>
        {APP_HOOKS.map(({ name, path, summary }) => (
          <div key={name} className="grid grid-cols-1 gap-3 not-last:mb-4">
            <Subheading id={name} title={name} className="font-mono" />
            <p className={PARAGRAPH}>
              <Prose text={summary} />
            </p>
            <SourceView path={path} />
          </div>
        ))}
      </Section>
    </ReferenceLayout>
  );
}
