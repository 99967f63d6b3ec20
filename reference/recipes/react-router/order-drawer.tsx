import type { ReactNode } from "react";
import { useSearchParams } from "react-router";
import { Panel } from "@/hooks/use-panel";
import { useQueryRenderer } from "@/hooks/use-query-renderer";
import { fetchOrder } from "./api";
import { withParams } from "./url-state";

/** The URL owns whether it is open, so this uses `Panel` without its hook. */
export function OrderDrawer(): ReactNode {
  const [params, setParams] = useSearchParams();
  const id = params.get("order");
  return (
    <Panel
      isOpen={Boolean(id)}
      onDismiss={() => setParams(withParams(params, { order: null }))}
      title={`Order ${id}`}
      size="small"
    >
      {id && <OrderDetails id={id} />}
    </Panel>
  );
}

/** It loads its own order, because a pasted link can name one that is not among the rows. */
function OrderDetails({ id }: { id: string }): ReactNode {
  return useQueryRenderer(
    { queryKey: ["order", id], queryFn: () => fetchOrder(id) },
    { renderSuccess: (order) => <p>{`One ${order.item}, to go.`}</p> },
  );
}
