import type { ReactNode } from "react";
import { Panel } from "@/hooks/use-panel";
import { useQueryRenderer } from "@/hooks/use-query-renderer";
import { fetchOrder } from "./api";

/** The URL owns whether it is open, so this uses `Panel` without its hook. */
export function OrderDrawer({
  id,
  onClose,
}: {
  id: string | null;
  onClose: () => void;
}): ReactNode {
  return (
    <Panel isOpen={Boolean(id)} onDismiss={onClose} title={`Order ${id}`} size="small">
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
