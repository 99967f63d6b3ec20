import type { ReactNode } from "react";
import { OrdersScreen } from "@/components/recipes/url-table";

export default function Page({ searchParams }: PageProps<"/">): ReactNode {
  return <OrdersScreen searchParams={searchParams} />;
}
