"use client";

import { useQuery } from "@tanstack/react-query";
import { UserRound } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { EmailText } from "@/components/ui/email-text";
import { useProbe } from "@/components/xray/probe";
import { userQuery } from "@/lib/api/queries";
import { CURRENT_USER_ID } from "@/lib/user";
import { usePopover } from "./use-popover";

/** The signed-in user's button in the header, and the popover that it opens. */
export function AccountMenu(): ReactNode {
  useProbe("menus");
  const { isOpen, close, buttonProps, popoverProps } = usePopover();
  // The menu works with the user and without, so it needs no render function for each state.
  const { data: user } = useQuery(userQuery(CURRENT_USER_ID));

  return (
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
        <span className="truncate max-[69rem]:hidden">{user?.name ?? "Account"}</span>
      </button>
      {isOpen && (
        <div {...popoverProps} aria-label="Account menu">
          <div className="w-64 border-b px-4 py-3 wrap-anywhere">
            <p className="font-semibold">{user?.name ?? "Your account"}</p>
            <p className="text-muted-foreground">
              {user ? <EmailText email={user.email} /> : <span>The profile is not loaded.</span>}
            </p>
          </div>
          <div className="grid p-1.5 *:rounded-md *:px-2.5 *:py-2 *:hover:bg-muted">
            <Link href="/settings" onClick={close}>
              Profile and settings
            </Link>
            <Link href={`/users?${new URLSearchParams({ q: user?.email ?? "" })}`} onClick={close}>
              Find me in the directory
            </Link>
          </div>
        </div>
      )}
    </div>
  );
}
