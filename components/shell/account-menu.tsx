"use client";

import { UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { inEveryState } from "@/components/profile/in-every-state";
import { Avatar } from "@/components/ui/avatar";
import { useProbe } from "@/components/xray/probe";
import { useUserProfile } from "@/hooks/use-user-profile";
import { CURRENT_USER_ID, type User } from "@/lib/user";
import { usePopover } from "./use-popover";

const importPopover = (): Promise<typeof import("./account-popover")> =>
  import("./account-popover");

/** The signed-in user's button in the header, and the popover that it opens. */
export function AccountMenu(): ReactNode {
  useProbe("menus");
  const [buttonProps, popover] = usePopover(importPopover);

  // Every state renders the same elements, so that focus and the open popover outlast a reload.
  const render = (user?: User): ReactNode => (
    <div className="sm:relative">
      <button
        {...buttonProps}
        aria-label={user ? `Account menu: ${user.name}` : "Account menu"}
        className="flex h-8 w-full items-center gap-2 rounded-md px-0.5 font-medium hover:bg-muted"
      >
        {user ? (
          <Avatar user={user} size={28} />
        ) : (
          <UserRound className="size-7 rounded-full bg-muted p-1.5" />
        )}
        <span className="truncate max-lg:hidden">{user?.name ?? "Account"}</span>
      </button>
      {popover}
    </div>
  );

  return useUserProfile({ userId: CURRENT_USER_ID, ...inEveryState(render) });
}
