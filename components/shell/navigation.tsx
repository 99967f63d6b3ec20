"use client";

import { House } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { Suspense, type ReactNode } from "react";
import { isLeaving } from "@/lib/history/destination";
import { getAddress } from "@/lib/history/history";

const PAGES = [
  { segment: "", label: "Dashboard" },
  { segment: "users", label: "Users" },
  { segment: "settings", label: "Settings" },
  { segment: "patterns", label: "Patterns" },
  { segment: "hooks", label: "Hooks" },
  { segment: "recipes", label: "Recipes" },
];

/** The link that stands for each section that has none of its own. */
const PARENTS: Record<string, string> = { compare: "patterns" };

/** The main links, with the current section marked. */
export function Navigation(): ReactNode {
  return (
    <nav
      aria-label="Main"
      className="flex flex-wrap max-[56rem]:order-last max-[56rem]:-mx-1.5 max-[56rem]:basis-[calc(100%+0.75rem)] max-[56rem]:pb-2 max-[24rem]:text-[0.8125rem]/5 sm:gap-0.5"
    >
      {/* The address is not known while a route with parameters is prerendered. */}
      <Suspense fallback={<Links />}>
        <CurrentLinks />
      </Suspense>
    </nav>
  );
}

function CurrentLinks(): ReactNode {
  const segment = usePathname().split("/")[1] ?? "";
  return <Links current={PARENTS[segment] ?? segment} />;
}

function Links({ current }: { current?: string }): ReactNode {
  return PAGES.map(({ segment, label }) => (
    <Link
      key={label}
      href={`/${segment}`}
      onNavigate={(event) => stayIfShowing(`/${segment}`, event)}
      aria-current={segment === current ? "page" : undefined}
      className="grid place-items-center rounded-md px-1.5 py-1.5 font-medium text-muted-foreground hover:text-foreground aria-[current]:bg-muted aria-[current]:text-foreground max-[28rem]:grow max-[28rem]:px-0.5 sm:px-2 xl:px-3 forced-colors:aria-[current]:underline"
    >
      {/* On a phone, six words do not fit in one row. */}
      {segment === "" && <House aria-hidden className="size-4 min-[28rem]:hidden" />}
      <span className={segment === "" ? "max-[28rem]:sr-only" : undefined}>{label}</span>
    </Link>
  ));
}

/** A link to the very address that is showing has nothing to load, and its request would hold up others. */
function stayIfShowing(href: string, event: { preventDefault: () => void }): void {
  const { pathname, search } = getAddress();
  if (isLeaving() || href !== pathname + search + location.hash) return;
  event.preventDefault();
  scrollTo(0, 0);
}
