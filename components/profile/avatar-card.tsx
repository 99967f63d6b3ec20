import type { ReactNode } from "react";
import { FirstData } from "@/components/data/first-data";
import { Card } from "@/components/ui/card";
import { CURRENT_USER_ID } from "@/lib/user";
import { AvatarSkeleton, AvatarUpload } from "./avatar-upload";

/** The avatar upload in its card, as the dashboard and the settings both show it. */
export function AvatarCard(): ReactNode {
  return (
    <Card title="Avatar" widget="avatar">
      <FirstData need={{ userId: CURRENT_USER_ID }} fallback={<AvatarSkeleton />}>
        <AvatarUpload />
      </FirstData>
    </Card>
  );
}
