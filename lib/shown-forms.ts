/** Knows which drafts have their form on screen, so that the status area can lead back to one. */
export interface ShownForms {
  /** The drafts' keys. It is the same list until a form comes or goes. */
  getKeys: () => readonly string[];
  /** Call it while a form is on screen. Returns the function to call when it is not. */
  add: (key: string, focus: () => void) => () => void;
  /** Focuses a form now or, if it is not on screen, when it next appears. */
  focus: (key: string) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createShownForms(): ShownForms {
  const listeners = new Set<() => void>();
  let forms: { key: string; focus: () => void }[] = [];
  let keys: string[] = [];
  let wanted: string | undefined;

  function setForms(next: typeof forms): void {
    forms = next;
    keys = forms.map(({ key }) => key);
  }

  function notify(): void {
    listeners.forEach((listener) => listener());
  }

  function focus(key: string): void {
    const form = forms.find((each) => each.key === key);
    wanted = form ? undefined : key;
    form?.focus();
  }

  return {
    getKeys: () => keys,
    add(key, focusForm) {
      const form = { key, focus: focusForm };
      setForms([...forms, form]);
      notify();
      if (wanted === key) focus(key);
      return () => {
        setForms(forms.filter((each) => each !== form));
        // A panel removes its iframe in an insertion effect, where React allows no update.
        queueMicrotask(notify);
      };
    },
    focus,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
