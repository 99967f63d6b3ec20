interface TextStore {
  getText: () => string;
  setText: (text: string) => void;
  subscribe: (listener: () => void) => () => void;
}

/** A string that components can subscribe to. */
export function createTextStore(): TextStore {
  const listeners = new Set<() => void>();
  let current = "";
  return {
    getText: () => current,
    setText(text) {
      current = text;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
