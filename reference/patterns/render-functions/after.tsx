import type { ReactNode } from "react";
import { useQueryRenderer } from "@/hooks/use-query-renderer";

const userQuery = {
  queryKey: ["me"],
  queryFn: async () => ({ name: "Alice" }),
};

// Anywhere below a <QueryClientProvider>.
export default function Greeting(): ReactNode {
  return useQueryRenderer(userQuery, {
    renderSuccess: (user) => <p>{`Hello, ${user.name}`}</p>,
  });
}
