import type { ReactNode } from "react";
import { InvoiceScreen } from "@/components/recipes/server-actions";

export default function Page(): ReactNode {
  return <InvoiceScreen invoiceId="1042" />;
}
