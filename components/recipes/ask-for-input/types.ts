export interface Expense {
  id: string;
  title: string;
  employee: string;
  /** In dollars. */
  amount: number;
}

export interface ExpensesApi {
  fetchExpenses: (signal: AbortSignal) => Promise<Expense[]>;
  rejectExpense: (request: { id: string; reason: string }, signal: AbortSignal) => Promise<void>;
}
