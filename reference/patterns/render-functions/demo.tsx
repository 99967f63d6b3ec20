import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Avatar } from "@/components/ui/avatar";
import { EmptyState } from "@/components/ui/empty-state";
import { useUserProfile } from "@/hooks/use-user-profile";
import { userQuery } from "@/lib/api/queries";
import { Demo } from "../kit";
import { useChoice } from "../use-choice";

export default function ProfileDemo(): ReactNode {
  const [userId, userControl] = useChoice("userId", ["user-7", "user-8", "user-404", "user-500"]);
  const [look, lookControl] = useChoice("renderSuccess", ["card", "line"]);

  const node = useUserProfile({
    userId,
    renderSuccess: (user) => (
      <div className="flex items-center justify-center gap-3">
        {look === "card" && <Avatar user={user} size={56} />}
        <p className="font-medium">
          {look === "card" ? user.name : `${user.name}, ${user.department}`}
        </p>
      </div>
    ),
    renderLoading: () => <p className="text-center">Loading…</p>,
    renderError: (error, retry) => <EmptyState title="Error" hint={error.message} retry={retry} />,
    renderNotFound: () => <EmptyState title="Not found" hint="Choose another id." />,
  });

  // Only for the readout. It shares the hook's request.
  const { status, fetchStatus, data } = useQuery(userQuery(userId));
  const state = { userId, status, fetchStatus, data: data && data.name };

  return (
    <Demo controls={[userControl, lookControl]} state={state}>
      {node}
    </Demo>
  );
}
