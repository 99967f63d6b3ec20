type Events = WindowEventMap & DocumentEventMap;
type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => unknown };

/** Adds an event listener for each key of `listeners`. Returns a function that removes them. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  { signal, ...options }: AddEventListenerOptions = {},
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  function stop(): void {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, options);
  }
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  // The signal is not passed on, because jsdom refuses one that Node made.
  signal?.addEventListener("abort", stop);
  return stop;
}

/** Makes the browser ask before the user reloads or leaves. Returns a function that stops it. */
export function askBeforeUnload(): () => void {
  return listen(window, {
    beforeunload(event) {
      event.preventDefault();
      // Chrome and Edge before 119 ask only if this is set.
      event.returnValue = true;
    },
  });
}

/**
 * Call it when something else appears under the pointer, such as a backdrop or the next question's
 * Confirm button. The second click of a double-click was not meant for that.
 */
export function ignoreRestOfDoubleClick(): void {
  listen(window, { mousedown: ignoreRepeat, click: ignoreRepeat }, { capture: true });
}

function ignoreRepeat(event: MouseEvent): void {
  if (event.detail > 1) {
    event.preventDefault();
    event.stopPropagation();
  } else if (event.type === "mousedown") {
    removeEventListener("mousedown", ignoreRepeat, true);
    removeEventListener("click", ignoreRepeat, true);
  }
}
