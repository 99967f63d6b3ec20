"use client";

import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { EMPTY_HINT, EmptyState } from "@/components/ui/empty-state";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { useProbe } from "@/components/xray/probe";
import { useUserProfile } from "@/hooks/use-user-profile";
import { cx } from "@/lib/hookboard/cx";
import { CURRENT_USER_ID } from "@/lib/user";

const BOX = "min-h-41";

/** The signed-in user at full size. `SettingsPreview` gives the same hook another look. */
export function ProfileWidget(): ReactNode {
  useProbe("profile");
  return useUserProfile({
    userId: CURRENT_USER_ID,
    renderSuccess: (user) => (
      <div className={cx(BOX, "wrap-anywhere")}>
        {/* An email that does not fit beside the avatar goes under it, in one piece. */}
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <Avatar user={user} size={64} />
          <div className="min-w-0">
            <p className="text-lg/6 font-semibold tracking-tight">{`Hello, ${user.name}`}</p>
            <p className="mt-0.5 text-muted-foreground">{user.email}</p>
          </div>
        </div>
        <p className="mt-4 font-medium">
          {[user.jobTitle, user.department].filter(Boolean).join(" · ")}
        </p>
        <p className="mt-1 whitespace-pre-line text-muted-foreground">
          {user.bio ?? "No bio yet. Add one in Settings."}
        </p>
      </div>
    ),
    renderLoading: () => <ProfileSkeleton />,
    renderError: (error, retry) => (
      <EmptyState
        className={BOX}
        title="Your profile could not be loaded"
        hint={error.message}
        retry={retry}
      />
    ),
    renderNotFound: () => (
      <EmptyState className={BOX} title="Profile not found" hint={EMPTY_HINT} />
    ),
  });
}

/** The profile while it loads. */
export function ProfileSkeleton(): ReactNode {
  return (
    <Skeleton label="Loading your profile" className={BOX}>
      <div className="flex items-center gap-4">
        <Bone className="size-16 shrink-0 rounded-full!" />
        <div className="grid gap-2">
          <Bone className="h-5 w-40" />
          <Bone className="h-4 w-44" />
        </div>
      </div>
      <Bone className="mt-4 h-4 w-48" />
      <Bone className="mt-2.5 h-9" />
    </Skeleton>
  );
}
