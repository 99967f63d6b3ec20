import Link from "next/link";
import type { ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { StatusArea } from "@/components/status/status-area";
import { Bone } from "@/components/ui/skeleton";
import { CURRENT_USER_ID } from "@/lib/user";
import { AccountMenu } from "./account-menu";
import { DemoControls } from "./demo-controls";
import { Navigation } from "./navigation";

/** The frame around every page but the embedded ones. `tools` go in the header. */
export function Shell({ tools, children }: { tools: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <a
        href="#main"
        className="absolute top-3 left-3 z-30 rounded-md bg-background px-3 py-2 not-focus:sr-only"
      >
        Skip to content
      </a>
      {/* It scrolls away in a short window. */}
      <header className="sticky top-0 z-20 border-b bg-background [@media(height<30rem)]:static">
        <div className="mx-auto flex max-w-360 flex-wrap items-center gap-x-2 px-4 sm:px-6">
          <Link
            href="/"
            className="my-3 flex h-8 items-center gap-2 rounded-md text-base font-semibold tracking-tight md:mr-4"
          >
            {/* Without a priority, React preloads it even in the edit panel, which has no header. */}
            <img src="/icon.svg" fetchPriority="low" alt="" width={26} height={26} />
            <span className="max-[24rem]:sr-only">Hookboard</span>
          </Link>
          <Navigation />
          <div className="ml-auto flex items-center gap-1 sm:gap-2">
            {tools}
            <div data-xray="menus" className="flex gap-1 rounded-md sm:gap-2">
              <div className="w-8 min-[69rem]:w-36">
                <FirstData need="demo" fallback={<Bone className="h-8" />}>
                  <DemoControls />
                </FirstData>
              </div>
              <div className="w-8 min-[69rem]:w-32">
                <FirstData need={{ userId: CURRENT_USER_ID }} fallback={<Bone className="h-8" />}>
                  <AccountMenu />
                </FirstData>
              </div>
            </div>
          </div>
        </div>
      </header>
      <StatusArea />
      <div className="mx-auto max-w-360 px-4 pt-6 pb-16 sm:px-6">{children}</div>
    </>
  );
}
