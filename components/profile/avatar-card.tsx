import type { ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { Card } from "@/components/ui/card";
import { Bone, Skeleton } from "@/components/ui/skeleton";
import { CURRENT_USER_ID } from "@/lib/user";
import { AvatarUpload } from "./avatar-upload";

const skeleton = (
  <Skeleton label="Loading the avatar" className="grid gap-3">
    <Bone className="h-24" />
    <Bone className="h-8 w-48" />
    <span className="h-5" />
  </Skeleton>
);

/** The avatar upload in its card, as the dashboard and the settings both show it. */
export function AvatarCard(): ReactNode {
  return (
    <Card title="Avatar" widget="avatar">
      <FirstData need={{ userId: CURRENT_USER_ID }} fallback={skeleton}>
        <AvatarUpload />
      </FirstData>
    </Card>
  );
}
