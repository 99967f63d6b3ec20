import type { Metadata } from "next";
import { createLoader } from "nuqs/server";
import type { ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { Card } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { UrlUsers } from "@/components/users/url-users";
import { UsersSkeleton } from "@/components/users/users-skeleton";
import type { UsersView } from "@/lib/api/types";
import { toView, USERS_PARAMS } from "@/lib/api/users-url";

export const metadata: Metadata = { title: "Users" };

const readParams = createLoader(USERS_PARAMS);

export default function UsersPage({ searchParams }: PageProps<"/users">): ReactNode {
  const readView = async (): Promise<UsersView> => toView(readParams(await searchParams));
  return (
    <>
      <PageHeading title="Users">Sorted by the server, shared by a link.</PageHeading>
      <Card title="Directory" widget="users" hook="Table.useServerTable">
        <FirstData need={{ readView }} fallback={<UsersSkeleton rows={10} />}>
          <UrlUsers />
        </FirstData>
      </Card>
    </>
  );
}
