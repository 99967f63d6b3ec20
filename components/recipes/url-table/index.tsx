import { Suspense, type ReactNode } from "react";
import { Screen } from "../parts/screen";
import { api as defaultApi } from "./api";
import { loadOrders, type SearchParams } from "./load-orders";
import { OrdersTable } from "./orders-table";
import type { OrdersApi } from "./types";

interface OrdersProps {
  /** The `searchParams` of your page. */
  searchParams: SearchParams;
  api?: OrdersApi;
}

/** A Server Component: a table whose search, filters, sort and page are in the URL. */
export function OrdersScreen(props: OrdersProps): ReactNode {
  return (
    <Screen title="Orders">
      <div className="min-h-79 @max-md:min-h-96">
        <Suspense fallback={<p className="text-muted-foreground">Loading the orders…</p>}>
          <Orders {...props} />
        </Suspense>
      </div>
    </Screen>
  );
}

async function Orders({ searchParams, api = defaultApi }: OrdersProps): Promise<ReactNode> {
  return <OrdersTable {...await loadOrders(api, searchParams)} />;
}
