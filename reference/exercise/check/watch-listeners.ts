interface Watch {
  /** How many times a listener has run since the last call. */
  takeCount: () => number;
  stop: () => void;
}

/** Counts the runs of each listener for this type of event that is added from now on. */
export function watchListeners(type: string): Watch {
  // The one that elements inherit from, which in jsdom is not always the global one.
  const prototype: EventTarget = Object.getPrototypeOf(Node.prototype);
  const { addEventListener, removeEventListener } = prototype;
  const wrappers = new WeakMap<object, EventListener>();
  let count = 0;

  function wrap(listener: EventListenerOrEventListenerObject): EventListener {
    function wrapper(this: EventTarget, event: Event): void {
      count++;
      if (typeof listener === "function") listener.call(this, event);
      else listener.handleEvent(event);
    }
    if (!wrappers.has(listener)) wrappers.set(listener, wrapper);
    return wrappers.get(listener)!;
  }

  prototype.addEventListener = function (name, listener, options) {
    const watched = listener && name === type ? wrap(listener) : listener;
    addEventListener.call(this, name, watched, options);
  };
  prototype.removeEventListener = function (name, listener, options) {
    const watched = listener && name === type ? wrappers.get(listener) : undefined;
    removeEventListener.call(this, name, watched ?? listener, options);
  };

  return {
    takeCount() {
      const taken = count;
      count = 0;
      return taken;
    },
    stop: () => void Object.assign(prototype, { addEventListener, removeEventListener }),
  };
}
