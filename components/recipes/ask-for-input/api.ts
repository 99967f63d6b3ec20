import { pause } from "../parts/pause";
import type { Expense, ExpensesApi } from "./types";

/**
 * The backend. Replace this stand-in, which keeps its expenses in the tab's memory.
 *
 * - `fetchExpenses` must return those that still wait for a decision.
 * - `rejectExpense` must check the reason again, and store it as text. Rejecting an expense twice
 *   has to be safe, because the user tries again when an answer is lost.
 * - The user sees the message of any error that you throw. Pass `signal` on to `fetch`.
 */
export const api: ExpensesApi = {
  async fetchExpenses() {
    await pause();
    return waiting;
  },

  async rejectExpense({ id }) {
    await pause();
    waiting = waiting.filter((expense) => expense.id !== id);
  },
};

let waiting: Expense[] = [
  { id: "1", title: "Taxi to the airport", employee: "Ana Silva", amount: 84 },
  { id: "2", title: "Team dinner", employee: "Bo Chen", amount: 312.5 },
  { id: "3", title: "Conference ticket", employee: "Chidi Okafor", amount: 650 },
  { id: "4", title: "Standing desk", employee: "Dana Levi", amount: 429.99 },
];
