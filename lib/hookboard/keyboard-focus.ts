/**
 * Calls `callback` when focus lands inside `element` by keyboard, screen reader or script: not by
 * a click or tap, and not by the window coming back. Returns the function that stops it.
 */
export function onKeyboardFocus(element: Element, callback: () => void): () => void {
  let isPressing = false;
  let holder: EventTarget | null = null;

  const listeners = Object.entries<(event: Event) => void>({
    // A tap sends these too, and in both cases focus moves between them.
    mousedown: () => (isPressing = true),
    mouseup: () => (isPressing = false),
    dragend: () => (isPressing = false),
    focusin({ target }) {
      // A window that comes back repeats `focusin` on the element that already held focus.
      const isNew = target !== holder;
      holder = target;
      if (isNew && !isPressing && element.contains(target as Node)) callback();
    },
    focusout({ target }) {
      if (target !== document.activeElement) holder = null;
    },
  });

  for (const [type, listener] of listeners) document.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of listeners) document.removeEventListener(type, listener, true);
  };
}
