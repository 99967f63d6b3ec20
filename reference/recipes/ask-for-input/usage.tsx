import type { ReactNode } from "react";
import { ExpensesScreen } from "@/components/recipes/ask-for-input";

export default function Page(): ReactNode {
  return <ExpensesScreen />;
}
