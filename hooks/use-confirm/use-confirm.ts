"use client";

import { createContext, use, type ReactNode } from "react";

export interface ConfirmOptions {
  /** The question, and the dialog's accessible name. */
  title: string;
  /** What follows from each answer. */
  description?: ReactNode;
  /** The button that answers true. Default: the provider's, or "Confirm". */
  confirmLabel?: string;
  /** The safe button, which starts with focus. Default: the provider's, or "Cancel". */
  cancelLabel?: string;
  /** Withdraws the question, which then answers false. */
  signal?: AbortSignal;
}

/** Asks, and resolves with the answer. Escape answers false. */
export type Confirm = (options: ConfirmOptions) => Promise<boolean>;

export const ConfirmContext = createContext<Confirm | null>(null);

/**
 * Returns a function that asks the reader a question in a dialog, and resolves with the answer.
 * One `ConfirmProvider` above serves every call site.
 *
 * @returns The function that asks, and resolves with the answer.
 * @example
 * const confirm = useConfirm();
 * async function remove() {
 *   if (await confirm({ title: "Delete this order?", confirmLabel: "Delete" })) deleteOrder();
 * }
 */
export function useConfirm(): Confirm {
  const confirm = use(ConfirmContext);
  if (!confirm) throw new Error("useConfirm must be used inside <ConfirmProvider>.");
  return confirm;
}
