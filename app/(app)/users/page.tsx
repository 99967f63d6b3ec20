import type { Metadata } from "next";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { Card } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { UrlUsers } from "@/components/users/url-users";
import { UsersSkeleton } from "@/components/users/users-skeleton";

export const metadata: Metadata = { title: "Users" };

export default function UsersPage(): ReactNode {
  return (
    <>
      <PageHeading title="Users">The view lives in the URL, so a link shares it.</PageHeading>
      <Card title="Directory" widget="users">
        <FirstData need="users" fallback={<UsersSkeleton rows={10} />}>
          <NuqsAdapter>
            <UrlUsers />
          </NuqsAdapter>
        </FirstData>
      </Card>
    </>
  );
}
