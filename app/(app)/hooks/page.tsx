import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { HOOKS } from "@/reference/hooks";
import { Prose } from "@/reference/pages/prose";
import { ReferenceLayout } from "@/reference/pages/reference-layout";
import { PageTitle } from "@/reference/pages/section";

export const metadata: Metadata = { title: "Hooks" };

export default function HooksPage(): ReactNode {
  return (
    <ReferenceLayout href="/hooks">
      <PageTitle
        title="Hooks"
        summary="One command copies each into your app. All hold under StrictMode, with React Compiler or without."
      />
      <ul className="mt-6 grid grid-cols-1 gap-4 @xl:grid-cols-2">
        {HOOKS.map(({ name, summary, patterns }) => (
          <li
            key={name}
            className="relative flex flex-col gap-1.5 rounded-xl border bg-card p-5 hover:border-primary/40"
          >
            <Link
              href={`/hooks/${name}`}
              prefetch={false}
              className="w-fit rounded-xs font-mono font-semibold text-primary after:absolute after:inset-0"
            >
              {name}
            </Link>
            <p className="leading-6">
              <Prose text={summary.split(/(?<=\.) /)[0]!} />
            </p>
            <p className="mt-auto text-xs text-muted-foreground">
              {patterns.map(({ title }) => title).join(" · ") || "A plain hook"}
            </p>
          </li>
        ))}
      </ul>
    </ReferenceLayout>
  );
}
