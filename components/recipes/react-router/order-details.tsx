import type { ReactNode } from "react";
import { useQueryRenderer } from "../../../hooks/use-query-renderer";
import { Failure } from "../parts/failure";
import { FAIL_AT_ONCE, withDeadline } from "../parts/request";
import type { OrdersApi } from "./types";

/** It loads its own order, because a pasted link can name one that is not among the rows. */
export function OrderDetails({ api, id }: { api: OrdersApi; id: string }): ReactNode {
  return useQueryRenderer(
    {
      ...FAIL_AT_ONCE,
      queryKey: ["react-router/order", id],
      queryFn: (query) => withDeadline((signal) => api.fetchOrder(id, signal), query.signal),
    },
    {
      renderSuccess: (order) => <p className="wrap-anywhere">{`One ${order.item}, to go.`}</p>,
      renderError: (error, retry) => <Failure message={error.message} onRetry={retry} />,
      labels: { notFound: "There is no such order." },
    },
  );
}
