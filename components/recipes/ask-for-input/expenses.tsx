import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Button } from "../parts/button";
import { Failure } from "../parts/failure";
import { FAIL_AT_ONCE, withDeadline } from "../parts/request";
import type { Expense, ExpensesApi } from "./types";
import { useAskReason } from "./use-ask-reason";

const DOLLARS = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });

export function Expenses({ api }: { api: ExpensesApi }): ReactNode {
  // The queue is loaded once and kept, so that it cannot change under the user or an open question.
  const [expenses, setExpenses] = useState<Expense[]>();
  const { data, error, refetch } = useQuery({
    ...FAIL_AT_ONCE,
    queryKey: ["ask-for-input/expenses"],
    queryFn: (query) => withDeadline((signal) => api.fetchExpenses(signal), query.signal),
    enabled: !expenses,
    gcTime: 0,
  });
  if (data && !expenses) setExpenses(data);

  return (
    <div tabIndex={-1} className="min-h-39 outline-none @max-md:min-h-49">
      {expenses && <Queue api={api} expenses={expenses} />}
      {error && <Failure message={error.message} onRetry={refetch} />}
      {!expenses && !error && <p className="text-muted-foreground">Loading the expenses…</p>}
    </div>
  );
}

function Queue({ api, expenses }: { api: ExpensesApi; expenses: Expense[] }): ReactNode {
  const { askReason, dialog } = useAskReason();
  const [index, setIndex] = useState(0);
  const [reasons, setReasons] = useState<ReadonlyMap<string, string>>(new Map());

  async function reject({ id }: Expense): Promise<void> {
    const reason = await askReason({
      title: "Reject this expense?",
      confirmLabel: "Reject",
      onSubmit: (text) => withDeadline((signal) => api.rejectExpense({ id, reason: text }, signal)),
    });
    if (reason) setReasons((earlier) => new Map(earlier).set(id, reason));
  }

  const expense = expenses[index];
  if (!expense) return <p className="text-muted-foreground">No expenses are waiting.</p>;
  const reason = reasons.get(expense.id);

  return (
    <div className="grid grid-cols-1 gap-3">
      <div
        role="status"
        className="grid grid-cols-1 gap-1 rounded-lg border border-border p-4 wrap-anywhere"
      >
        <p className="flex flex-wrap justify-between gap-x-3 font-medium">
          <span>{expense.title}</span> <span>{DOLLARS.format(expense.amount)}</span>
        </p>
        <p className="text-muted-foreground">
          {`${expense.employee} · ${index + 1} of ${expenses.length}`}
        </p>
        <p className={reason ? "mt-2 text-destructive" : "mt-2"}>
          {reason ? `Rejected: ${reason}` : "Waiting for your decision."}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        <Button isPrimary isOff={reason !== undefined} onClick={() => reject(expense)}>
          Reject the expense
        </Button>
        <Button
          isOff={expenses.length === 1}
          onClick={() => setIndex((index + 1) % expenses.length)}
        >
          Next expense
        </Button>
      </div>
      {dialog}
    </div>
  );
}
