import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PatternPage } from "@/components/patterns/pattern-page";
import { ReferenceLayout } from "@/components/patterns/reference-layout";
import { findPattern, PATTERNS } from "@/lib/patterns";

type Props = PageProps<"/patterns/[slug]">;

// Each page is prerendered whole, so a navigation waits for it instead of showing a placeholder.
export const instant = false;

export function generateStaticParams(): { slug: string }[] {
  return PATTERNS.map(({ slug }) => ({ slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title, idea } = findPattern((await params).slug) ?? notFound();
  return { title, description: idea };
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const pattern = findPattern((await params).slug) ?? notFound();
  return (
    <ReferenceLayout href={`/patterns/${pattern.slug}`}>
      <PatternPage pattern={pattern} />
    </ReferenceLayout>
  );
}
