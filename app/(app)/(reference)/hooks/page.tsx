import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HOOKS } from "@/reference/hooks";
import { LinkCard } from "@/reference/pages/link-card";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { PageTitle, Section } from "@/reference/pages/section";
import { TEXTS } from "@/reference/pages/texts";
import { RECIPES } from "@/reference/recipes";

export const metadata: Metadata = { title: "Hooks" };

const CARDS = "grid grid-cols-1 gap-4 @xl:grid-cols-2";

export default function HooksPage(): ReactNode {
  return (
    <ReferenceLayout href="/hooks">
      <PageTitle {...TEXTS.hooks} />
      <ul className={`mt-6 ${CARDS}`}>
        {HOOKS.map(({ name, summary, patterns, size }) => (
          <LinkCard
            key={name}
            href={`/hooks/${name}`}
            title={<code>{name}</code>}
            summary={summary.split(/(?<=\.) /)[0]!}
          >
            {[patterns[0]?.title ?? "A plain hook", size].join(" · ")}
          </LinkCard>
        ))}
      </ul>
      <Section id="recipes" title="Recipes">
        <ul className={CARDS}>
          {RECIPES.map(({ slug, title, summary, items }) => (
            <LinkCard key={slug} href={`/recipes/${slug}`} title={title} summary={summary}>
              {items.join(" · ") || "eslint-hookboard"}
            </LinkCard>
          ))}
        </ul>
      </Section>
    </ReferenceLayout>
  );
}
