"use client";

import type { ReactNode } from "react";
import { EMPTY_HINT, EmptyState } from "@/components/ui/empty-state";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { useProbe } from "@/components/xray/probe";
import { useUserProfile } from "@/hooks/use-user-profile";
import { CURRENT_USER_ID } from "@/lib/user";
import { AvatarForm } from "./avatar-form";
import { useAvatar } from "./avatar-context";

const BOX = "min-h-43";

/** Loads the signed-in user into the avatar form. A chosen photo outlasts every state here. */
export function AvatarUpload(): ReactNode {
  useProbe("avatar");
  const avatar = useAvatar();

  return useUserProfile({
    userId: CURRENT_USER_ID,
    renderSuccess: (user) => <AvatarForm user={user} {...avatar} />,
    renderLoading: () => <AvatarSkeleton />,
    renderError: (error, retry) => (
      <EmptyState
        className={BOX}
        title="Your avatar could not be loaded"
        hint={error.message}
        retry={retry}
      />
    ),
    renderNotFound: () => <EmptyState className={BOX} title="User not found" hint={EMPTY_HINT} />,
  });
}

/** The avatar form while its user loads. */
export function AvatarSkeleton(): ReactNode {
  return (
    <Skeleton label="Loading the avatar" className={BOX}>
      <div className="flex items-center gap-4">
        <Bone className="size-16 shrink-0 rounded-full!" />
        <Bone className="h-24 flex-1" />
      </div>
      <Bone className="mt-3 h-8 w-56" />
    </Skeleton>
  );
}
