import type { Options } from "focus-trap";

/** The key code of a key that an input method has taken. Safari gives no other sign of it. */
const IME_KEY_CODE = 229;

/** Turns the caller's options into those for `focus-trap`, which reads them only once. */
export function toTrapOptions(getOptions: () => Options): Options {
  const options = withNewestCallbacks(getOptions);
  const { escapeDeactivates = false, tabbableOptions } = options;
  return {
    allowOutsideClick: true,
    ...options,
    escapeDeactivates(event) {
      // During a composition, Escape ends only that.
      if (event.isComposing || event.keyCode === IME_KEY_CODE) return false;
      return typeof escapeDeactivates === "function" ? escapeDeactivates(event) : escapeDeactivates;
    },
    // Without `getShadowRoot`, Tab skips the fields in a web component.
    tabbableOptions: { getShadowRoot: true, ...tabbableOptions },
  };
}

/** Leaves out undefined options, and swaps each function for one that calls its newest version. */
function withNewestCallbacks(getOptions: () => Options): Options {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(getOptions())) {
    const forward = (...args: unknown[]): unknown => {
      const newest: unknown = getOptions()[name as keyof Options];
      return typeof newest === "function" ? newest(...args) : newest;
    };
    if (value !== undefined) options[name] = typeof value === "function" ? forward : value;
  }
  return options;
}
