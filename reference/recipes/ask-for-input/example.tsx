"use client";

import type { ReactNode } from "react";
import { ExpensesScreen } from "@/components/recipes/ask-for-input";
import { api as standIn } from "@/components/recipes/ask-for-input/api";
import type { ExpensesApi } from "@/components/recipes/ask-for-input/types";
import { DemoFrame } from "../demo/demo-frame";
import { alternate, obey } from "../demo/modes";
import { useDemoBackend } from "../demo/use-demo-backend";

function createApi(getMode: () => string): ExpensesApi {
  const isFailingTurn = alternate();
  return {
    async fetchExpenses(signal) {
      await obey(getMode());
      return standIn.fetchExpenses(signal);
    },
    async rejectExpense(request, signal) {
      await obey(getMode(), getMode() === "partial" && isFailingTurn());
      return standIn.rejectExpense(request, signal);
    },
  };
}

export default function Demo(): ReactNode {
  const { api, controls } = useDemoBackend(createApi, "partial");
  return (
    <DemoFrame
      {...controls}
      hint="With “Fails in part”, the first try fails and the second works. A reload undoes all decisions."
    >
      <ExpensesScreen api={api} />
    </DemoFrame>
  );
}
