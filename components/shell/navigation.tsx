"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import { Suspense, type ReactNode } from "react";

const PAGES = [
  { segment: "", label: "Dashboard" },
  { segment: "users", label: "Users" },
  { segment: "settings", label: "Settings" },
  { segment: "patterns", label: "Patterns" },
];

/** The main links, with the current section marked. */
export function Navigation(): ReactNode {
  return (
    <nav
      aria-label="Main"
      className="flex gap-1 max-md:order-last max-md:-mx-2 max-md:w-full max-md:pb-2"
    >
      {/* The address is not known while a route with parameters is prerendered. */}
      <Suspense fallback={<Links />}>
        <CurrentLinks />
      </Suspense>
    </nav>
  );
}

function CurrentLinks(): ReactNode {
  return <Links current={usePathname().split("/")[1]} />;
}

function Links({ current }: { current?: string }): ReactNode {
  return PAGES.map(({ segment, label }) => (
    <Link
      key={label}
      href={`/${segment}`}
      aria-current={segment === current ? "page" : undefined}
      className="rounded-md px-2 py-1.5 font-medium text-muted-foreground hover:text-foreground aria-[current]:bg-muted aria-[current]:text-foreground md:px-3 forced-colors:aria-[current]:underline"
    >
      {label}
    </Link>
  ));
}
