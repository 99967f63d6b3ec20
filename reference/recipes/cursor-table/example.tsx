"use client";

import type { ReactNode } from "react";
import { PaymentsScreen } from "@/components/recipes/cursor-table";
import { api as standIn } from "@/components/recipes/cursor-table/api";
import type { PaymentsApi } from "@/components/recipes/cursor-table/types";
import { DemoFrame } from "../demo/demo-frame";
import { runWithout } from "../demo/fail-in-part";
import { obey } from "../demo/modes";
import { useDemoBackend } from "../demo/use-demo-backend";

function createApi(getMode: () => string): PaymentsApi {
  return {
    async fetchPayments(request, signal) {
      await obey(getMode());
      return standIn.fetchPayments(request, signal);
    },
    async refundPayments(request, signal) {
      await obey(getMode());
      if (getMode() !== "partial") return standIn.refundPayments(request, signal);

      const scope = request.type === "include" ? { search: "", status: null } : request;
      const everything = { ...scope, order: null, pageSize: Infinity, cursor: null };
      const { items } = await standIn.fetchPayments(everything, signal);
      const declined = items.filter(({ id, status }) => status === "paid" && Number(id) % 2 === 0);
      return runWithout(request, declined, "The bank declined it.", (rest) =>
        standIn.refundPayments({ ...request, ...rest }, signal),
      );
    },
  };
}

export default function Demo(): ReactNode {
  const { api, controls } = useDemoBackend(createApi);
  return (
    <DemoFrame
      {...controls}
      hint="“Fails in part” declines the refund of each payment with an even number. A reload undoes all refunds."
    >
      <PaymentsScreen api={api} />
    </DemoFrame>
  );
}
