import { createContext, type ReactNode } from "react";

export interface ConfirmOptions {
  /** The question. It is also the dialog's accessible name. */
  title: string;
  /** More detail, such as what will be lost. */
  description?: ReactNode;
  /** The text of the button that answers true. Default: the provider's, or "Confirm". */
  confirmLabel?: string;
  /** The text of the safe button, which starts with focus. Default: the provider's, or "Cancel". */
  cancelLabel?: string;
  /** Abort it to withdraw the question, which then resolves with false. */
  signal?: AbortSignal;
  /** Runs when the user confirms. The dialog waits for its promise, and stays open if it fails. */
  onConfirm?: () => unknown;
}

/** Asks a question and resolves with the answer. Closing the dialog answers false. */
export type Confirm = (options: ConfirmOptions) => Promise<boolean>;

interface Question {
  id: number;
  options: ConfirmOptions;
  /** The options as they were when it was asked. */
  copy: ConfirmOptions;
  /** Answers this question and no other. It does nothing once the question is settled or pending. */
  answer: (isConfirmed: boolean) => void;
  withdraw: () => void;
  isPending?: boolean;
  error?: unknown;
}

export interface QuestionQueue {
  confirm: Confirm;
  /** `current` is the question to show. After the last answer it stays, and `isOpen` is false. */
  getState: () => { isOpen: boolean; current?: Question };
  subscribe: (listener: () => void) => () => void;
  /** Returns the function to call on unmount, which answers false to all questions from then on. */
  mount: () => () => void;
}

export const QueueContext = createContext<QuestionQueue | null>(null);

/** A queue that shows one question at a time. Every question's promise settles. */
export function createQuestionQueue(): QuestionQueue {
  const listeners = new Set<() => void>();
  let waiting: Question[] = [];
  let state: ReturnType<QuestionQueue["getState"]> = { isOpen: false };
  let lastId = 0;
  let isMounted = true;

  function setWaiting(next: Question[]): void {
    waiting = next.map(asAsked);
    state = { isOpen: waiting.length > 0, current: waiting[0] ?? state.current };
    if (isMounted) listeners.forEach((listener) => listener());
  }

  function enqueue(options: ConfirmOptions, resolve: (isConfirmed: boolean) => void): void {
    const id = ++lastId;
    const { signal, onConfirm } = options;
    const find = (): Question | undefined => waiting.find((question) => question.id === id);

    function update(change: Partial<Question>): void {
      setWaiting(waiting.map((each) => (each.id === id ? { ...each, ...change } : each)));
    }
    function close(): void {
      signal?.removeEventListener("abort", withdraw);
      setWaiting(waiting.filter((question) => question.id !== id));
    }
    function settle(isConfirmed: boolean): void {
      close();
      resolve(isConfirmed);
    }
    // An action cannot be taken back once it has started, so its outcome is still the answer.
    function withdraw(): void {
      if (find()?.isPending) close();
      else settle(false);
    }
    function fail(error: unknown): void {
      if (isRedirect(error)) settle(true);
      else if (find())
        update({ isPending: false, error: error ?? new Error("The action failed.") });
      else resolve(false);
    }

    function answer(isConfirmed: boolean): void {
      const question = find();
      if (!question || question.isPending) return;
      if (!isConfirmed || !onConfirm) return settle(isConfirmed);
      update({ isPending: true, error: undefined });
      // As a promise, even a synchronous throw stays pending until this click is over. That is
      // when a library's button calls `onOpenChange(false)`, which has to be ignored.
      new Promise((done) => done(onConfirm())).then(() => settle(true), fail);
    }

    signal?.addEventListener("abort", withdraw);
    setWaiting([...waiting, { id, options, copy: { ...options }, answer, withdraw }]);
  }

  return {
    confirm(options) {
      if (!isMounted || options.signal?.aborted) return Promise.resolve(false);
      return new Promise((resolve) => enqueue(options, resolve));
    },
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    mount() {
      isMounted = true;
      return () => {
        isMounted = false;
        waiting.forEach(({ withdraw }) => withdraw());
      };
    },
  };
}

/** Next.js rejects a Server Action that has redirected, once it has begun the navigation itself. */
function isRedirect(error: unknown): boolean {
  const digest = (error as { digest?: unknown } | undefined)?.digest;
  return typeof digest === "string" && digest.startsWith("NEXT_REDIRECT");
}

/** Callers may change one options object between two questions. Each then shows its own copy. */
function asAsked(question: Question): Question {
  const { options, copy } = question;
  const keys = Object.keys({ ...options, ...copy }) as (keyof ConfirmOptions)[];
  const isChanged = keys.some((key) => options[key] !== copy[key]);
  return isChanged ? { ...question, options: copy } : question;
}
