import type { ReactNode } from "react";
import { PaymentsScreen } from "@/components/recipes/cursor-table";

export default function Page(): ReactNode {
  return <PaymentsScreen />;
}
