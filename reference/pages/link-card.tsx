import Link from "next/link";
import type { ReactNode } from "react";
import { Prose } from "./prose";

/** The look of the list that holds them. */
export const CARDS = "grid grid-cols-1 gap-4 @xl:grid-cols-2";

interface LinkCardProps {
  href: string;
  title: ReactNode;
  summary: string;
  /** A footnote. */
  children: string;
}

/** A list item that is one large link to a reference page. */
export function LinkCard({ href, title, summary, children }: LinkCardProps): ReactNode {
  return (
    <li className="relative flex flex-col gap-1.5 rounded-xl border bg-card p-5 hover:border-primary/40">
      <Link
        href={href}
        prefetch={false}
        className="w-fit rounded-xs font-semibold text-primary after:absolute after:inset-0"
      >
        {title}
      </Link>
      <p className="leading-6">
        <Prose text={summary} />
      </p>
      <p className="mt-auto text-xs text-muted-foreground">{children}</p>
    </li>
  );
}
