import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { useProbe } from "@/components/xray/probe";
import { useUserProfile } from "@/hooks/use-user-profile";
import { UserForm, UserFormSkeleton, type UserFormProps } from "./user-form";

/** Loads a user into the form. The draft is the caller's, so it outlasts a reload of the user. */
export function UserEditor({
  userId,
  ...props
}: Omit<UserFormProps, "user"> & { userId: string }): ReactNode {
  useProbe("profile-form");
  return useUserProfile({
    userId,
    renderSuccess: (user) => <UserForm user={user} {...props} />,
    renderLoading: () => <UserFormSkeleton />,
    renderError: (error, retry) => (
      <EmptyState
        className="min-h-100"
        title="The form could not be loaded"
        hint={error.message}
        retry={retry}
      />
    ),
    renderNotFound: () => (
      <EmptyState
        className="min-h-100"
        title="User not found"
        hint="Check the address, and the network and directory size in the demo controls."
      />
    ),
  });
}
