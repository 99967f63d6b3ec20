import Link from "next/link";
import type { ReactNode } from "react";
import { PARAGRAPH } from "./section";

interface NextStepProps {
  href: string;
  label: string;
  children: string;
}

/** A sentence that leads on to another page. */
export function NextStep({ href, label, children }: NextStepProps): ReactNode {
  return (
    <p className={PARAGRAPH}>
      <span>{`${children} `}</span>
      <Link href={href} prefetch={false} className="link">
        {label}
      </Link>
    </p>
  );
}
