const MARK = "hookboardDocument";

/** Makes each history entry say which document wrote it. A reload starts a new document. */
export function markEntries({ history }: Pick<Window, "history">): void {
  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method];
    history[method] = (state, ...rest) => {
      original.call(history, { ...state, [MARK]: performance.timeOrigin }, ...rest);
    };
  }
}

/** Whether an entry with this state was written before the last reload. */
export function isFromEarlierDocument(state: Record<string, unknown> | null): boolean {
  return state !== null && state[MARK] !== performance.timeOrigin;
}
