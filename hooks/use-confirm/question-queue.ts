import type { Confirm, ConfirmOptions } from "./use-confirm";

export interface Question extends ConfirmOptions {
  id: number;
  answer: (isConfirmed: boolean) => void;
}

export interface QuestionQueue {
  ask: Confirm;
  /** The question whose turn it is. */
  getFirst: () => Question | undefined;
  subscribe: (listener: () => void) => () => void;
  /** Returns the function that answers false to all that waits, and to all that is asked later. */
  start: () => () => void;
}

/** Questions that take turns. Each one's promise settles, however it leaves the queue. */
export function createQuestionQueue(): QuestionQueue {
  const listeners = new Set<() => void>();
  let questions: Question[] = [];
  let asked = 0;
  let hasEnded = false;

  function setQuestions(next: Question[]): void {
    questions = next;
    if (!hasEnded) listeners.forEach((listener) => listener());
  }

  return {
    ask: (options) =>
      new Promise((resolve) => {
        if (hasEnded || options.signal?.aborted) return resolve(false);
        const id = ++asked;
        const withdraw = (): void => answer(false);
        function answer(isConfirmed: boolean): void {
          options.signal?.removeEventListener("abort", withdraw);
          setQuestions(questions.filter((question) => question.id !== id));
          resolve(isConfirmed);
        }
        options.signal?.addEventListener("abort", withdraw);
        setQuestions([...questions, { ...options, id, answer }]);
      }),
    getFirst: () => questions[0],
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    start() {
      hasEnded = false;
      return () => {
        hasEnded = true;
        questions.forEach(({ answer }) => answer(false));
      };
    },
  };
}
