import type { ReactNode } from "react";
import { TicketsScreen } from "@/components/recipes/load-more";

export default function Page(): ReactNode {
  return <TicketsScreen />;
}
