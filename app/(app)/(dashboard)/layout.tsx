import type { ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { Banner, BannerSkeleton } from "@/components/shell/banner";
import { notificationsQuery } from "@/lib/api/queries";
import { listNotifications } from "@/lib/server/directory";

export default function DashboardLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <aside
        aria-label="Announcements"
        data-xray="banner"
        className="mb-6 grid min-h-24 grid-cols-1 rounded-xl border border-primary/15 bg-primary/5 sm:min-h-11"
      >
        <FirstData
          need={{ query: notificationsQuery, read: listNotifications }}
          fallback={<BannerSkeleton />}
        >
          <Banner />
        </FirstData>
      </aside>
      <main id="main">{children}</main>
    </>
  );
}
