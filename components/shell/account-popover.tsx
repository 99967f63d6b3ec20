import Link from "next/link";
import type { ReactNode } from "react";
import { inEveryState } from "@/components/profile/in-every-state";
import { useUserProfile } from "@/hooks/use-user-profile";
import { CURRENT_USER_ID, type User } from "@/lib/user";
import { FocusBox } from "./focus-box";
import type { PopoverProps } from "./use-popover";

/** Who is signed in, and where they can go. */
export default function AccountPopover({ onClose }: PopoverProps): ReactNode {
  const render = (user?: User): ReactNode => (
    <FocusBox aria-label="Account menu" onClose={onClose}>
      <div className="w-64 border-b px-4 py-3 wrap-anywhere">
        <p className="font-semibold">{user?.name ?? "Your account"}</p>
        <p className="text-muted-foreground">{user?.email ?? "The profile is not loaded."}</p>
      </div>
      <div className="grid p-1.5 *:rounded-md *:px-2.5 *:py-2 *:hover:bg-muted">
        <Link href="/settings" onClick={onClose}>
          Profile and settings
        </Link>
        <Link href={`/users?${new URLSearchParams({ q: user?.email ?? "" })}`} onClick={onClose}>
          Find me in the directory
        </Link>
      </div>
    </FocusBox>
  );
  return useUserProfile({ userId: CURRENT_USER_ID, ...inEveryState(render) });
}
