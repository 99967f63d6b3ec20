import type { ReactNode } from "react";
import { ContactsScreen } from "@/components/recipes/next-record";

export default function Page(): ReactNode {
  return <ContactsScreen />;
}
