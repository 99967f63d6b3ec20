import type { ReactNode } from "react";
import { useUserProfile } from "@/hooks/use-user-profile";

export default function Greeting(): ReactNode {
  return useUserProfile({
    userId: "user-123",
    renderSuccess: (user) => <p>{`Hello, ${user.firstName}`}</p>,
  });
}
